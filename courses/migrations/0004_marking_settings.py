from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0003_terms_change"),
    ]

    operations = [
        # Students of the assignments that exist were told to keep three digits.
        migrations.AddField(
            model_name="assignment", name="min_digits", field=models.PositiveSmallIntegerField(default=3)
        ),
        migrations.AlterField(
            model_name="assignment",
            name="min_digits",
            field=models.PositiveSmallIntegerField(
                choices=[(2, "Two are enough"), (3, "Three are needed")], default=2, verbose_name="Significant digits"
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="other_numbers",
            field=models.CharField(
                choices=[("hold", "Hold its follow-through for staff"), ("allow", "Mark it like any other")],
                default="hold",
                max_length=5,
                verbose_name="A sheet for other numbers",
            ),
        ),
    ]
