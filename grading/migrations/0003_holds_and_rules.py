from decimal import Decimal

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models
from django.db.migrations.operations.base import Operation


def added(model: str, name: str, field: type[models.Field], earlier: object, default: object) -> list[Operation]:
    """A field in which the rows that exist get what held when they were made."""
    return [
        migrations.AddField(model_name=model, name=name, field=field(default=earlier)),
        migrations.AlterField(model_name=model, name=name, field=field(default=default)),
    ]


class Migration(migrations.Migration):
    dependencies = [
        ("grading", "0002_examining"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        *added("correction", "holds_other_numbers", models.BooleanField, False, True),
        *added("correction", "marker_edition", models.PositiveSmallIntegerField, 1, 2),
        *added("correction", "min_digits", models.PositiveSmallIntegerField, 3, 2),
        *added("grading", "holds_other_numbers", models.BooleanField, False, True),
        *added("grading", "marker_edition", models.PositiveSmallIntegerField, 1, 2),
        *added("grading", "min_digits", models.PositiveSmallIntegerField, 3, 2),
        *added("submission", "min_digits", models.PositiveSmallIntegerField, 3, 2),
        migrations.AddField(
            model_name="submission",
            name="held_points",
            field=models.DecimalField(decimal_places=4, default=Decimal("0"), max_digits=12),
        ),
        migrations.AlterField(
            model_name="gradechange",
            name="kind",
            field=models.CharField(
                choices=[
                    ("graded", "Marked automatically"),
                    ("regraded", "Regraded"),
                    ("manual", "Marked by hand"),
                    ("override", "Points overridden"),
                    ("override_removed", "Override removed"),
                    ("void", "Step voided"),
                    ("void_removed", "Step counts again"),
                    ("released", "Held points released"),
                    ("refused", "Held points refused"),
                ],
                max_length=20,
            ),
        ),
        migrations.CreateModel(
            name="HoldDecision",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("released", models.BooleanField()),
                ("reason", models.TextField(blank=True)),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "submission",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="hold_decision",
                        to="grading.submission",
                    ),
                ),
            ],
        ),
    ]
