from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("printouts", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="printout",
            name="unprinted",
            field=models.TextField(default="", editable=False),
        ),
    ]
