from decimal import Decimal

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import grading.models.sheet
import grading.models.submission


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("courses", "0001_initial"),
        ("exercises", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Sheet",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "purpose",
                    models.CharField(
                        choices=[("graded", "Graded"), ("practice", "Practice"), ("trial", "Trial")],
                        default="graded",
                        max_length=8,
                    ),
                ),
                ("parts", models.JSONField(default=list)),
                ("stored_variant", models.JSONField()),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "item",
                    models.ForeignKey(
                        on_delete=grading.models.sheet.protect_graded,
                        related_name="sheets",
                        to="courses.assignmentitem",
                    ),
                ),
                (
                    "membership",
                    models.ForeignKey(
                        on_delete=grading.models.sheet.protect_graded, related_name="sheets", to="courses.membership"
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="exercises.exerciseversion"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Submission",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("attempt", models.PositiveIntegerField()),
                ("answers", models.JSONField()),
                ("submitted_at", models.DateTimeField()),
                ("automatic", models.BooleanField(default=False)),
                (
                    "receipt",
                    models.CharField(default=grading.models.submission.new_receipt, max_length=14, unique=True),
                ),
                ("token", models.CharField(max_length=64)),
                ("decimal_mark", models.CharField(max_length=5)),
                ("require_units", models.BooleanField()),
                ("points", models.DecimalField(decimal_places=4, max_digits=12, null=True)),
                ("max_points", models.DecimalField(decimal_places=4, max_digits=12, null=True)),
                ("pending_points", models.DecimalField(decimal_places=4, default=Decimal("0"), max_digits=12)),
                (
                    "sheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="submissions", to="grading.sheet"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Override",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("step_key", models.CharField(max_length=40)),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                ("points", models.DecimalField(decimal_places=4, max_digits=12)),
                ("reason", models.TextField()),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="overrides", to="grading.submission"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="ManualMark",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("step_key", models.CharField(max_length=40)),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                ("criteria", models.JSONField(default=list)),
                ("points", models.DecimalField(decimal_places=4, max_digits=12)),
                ("comment", models.TextField(blank=True)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="manual_marks",
                        to="grading.submission",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Grading",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("follow_through_credit", models.PositiveSmallIntegerField()),
                ("reason", models.TextField(blank=True)),
                (
                    "state",
                    models.CharField(
                        choices=[("queued", "Queued"), ("running", "Running"), ("done", "Done"), ("failed", "Failed")],
                        default="queued",
                        max_length=7,
                    ),
                ),
                ("tries", models.PositiveSmallIntegerField(default=0)),
                ("requested_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("started_at", models.DateTimeField(null=True)),
                ("finished_at", models.DateTimeField(null=True)),
                ("overdue_at", models.DateTimeField(null=True)),
                ("result", models.JSONField(null=True)),
                ("error", models.TextField(blank=True)),
                ("is_current", models.BooleanField(default=False)),
                (
                    "requested_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="exercises.exerciseversion"
                    ),
                ),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="gradings", to="grading.submission"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="GradeChange",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("graded", "Marked automatically"),
                            ("regraded", "Regraded"),
                            ("manual", "Marked by hand"),
                            ("override", "Points overridden"),
                            ("override_removed", "Override removed"),
                            ("void", "Step voided"),
                            ("void_removed", "Step counts again"),
                        ],
                        max_length=20,
                    ),
                ),
                ("step_key", models.CharField(blank=True, max_length=40)),
                ("points_before", models.DecimalField(decimal_places=4, max_digits=12, null=True)),
                ("points_after", models.DecimalField(decimal_places=4, max_digits=12, null=True)),
                ("reason", models.TextField(blank=True)),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "grading",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="grading.grading"
                    ),
                ),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="changes", to="grading.submission"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Upload",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("step_key", models.CharField(blank=True, max_length=40)),
                ("file", models.FileField(upload_to=grading.models.sheet.upload_path)),
                ("name", models.CharField(max_length=150)),
                ("content_type", models.CharField(max_length=20)),
                ("size", models.PositiveIntegerField()),
                ("sha256", models.CharField(max_length=64)),
                ("on_sheet", models.BooleanField(default=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "sheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="uploads", to="grading.sheet"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.AddField(
            model_name="submission",
            name="uploads",
            field=models.ManyToManyField(related_name="submissions", to="grading.upload"),
        ),
        migrations.CreateModel(
            name="Void",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("step_key", models.CharField(max_length=40)),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                ("reason", models.TextField()),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="voids", to="courses.assignmentitem"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Draft",
            fields=[
                (
                    "sheet",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="draft",
                        serialize=False,
                        to="grading.sheet",
                    ),
                ),
                ("answers", models.JSONField(default=dict)),
                ("saved_at", models.DateTimeField()),
                ("awaits_hand_in", models.BooleanField(default=False)),
            ],
            options={
                "indexes": [
                    models.Index(
                        condition=models.Q(("awaits_hand_in", True)), fields=["sheet"], name="drafts_to_hand_in"
                    )
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="sheet",
            constraint=models.UniqueConstraint(
                condition=models.Q(("purpose", "graded")), fields=("item", "membership"), name="one_graded_sheet"
            ),
        ),
        migrations.AddConstraint(
            model_name="override",
            constraint=models.UniqueConstraint(fields=("submission", "step_key"), name="one_override"),
        ),
        migrations.AddConstraint(
            model_name="manualmark",
            constraint=models.UniqueConstraint(fields=("submission", "step_key"), name="one_manual_mark"),
        ),
        migrations.AddIndex(
            model_name="grading",
            index=models.Index(
                condition=models.Q(("overdue_at__isnull", False)), fields=["overdue_at"], name="open_gradings"
            ),
        ),
        migrations.AddConstraint(
            model_name="grading",
            constraint=models.UniqueConstraint(
                condition=models.Q(("is_current", True)), fields=("submission",), name="one_current_grading"
            ),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.UniqueConstraint(fields=("sheet", "attempt"), name="one_attempt_number"),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.UniqueConstraint(fields=("sheet", "token"), name="one_submission_token"),
        ),
        migrations.AddConstraint(
            model_name="void",
            constraint=models.UniqueConstraint(fields=("item", "step_key"), name="one_void"),
        ),
    ]
