"""Release 0.1's function for migrating still runs the command."""

from grader.backups.upgrading import migrate_safely


def test_an_up_to_date_database_is_migrated_in_silence(transactional_db, capsys):
    migrate_safely()
    assert capsys.readouterr() == ("", "")
