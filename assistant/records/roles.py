"""A center's roles, which PostgreSQL itself enforces.

A console adds finished calls under its own login, reads only those, and acknowledges feedback.
A supervisor reads every call, and adds calls, reviews and scores. Neither changes or deletes a record.
"""

import re
from typing import Any, Literal

from sqlalchemy import Connection, text

from assistant.errors import EmdError
from assistant.records import classwork
from assistant.records.store import Store

Role = Literal["console", "supervisor"]

# `calls` shows a login only the calls that it may see.
_SEEN = "EXISTS (SELECT FROM calls WHERE calls.call = {}.call)"
_EVENT_SEEN, _REVIEW_SEEN, _ENTRY_SEEN = map(_SEEN.format, ("events", "reviews", "ledger"))
_REVIEW_SIGNED = (
    "EXISTS (SELECT FROM calls WHERE calls.call = reviews.call "
    "AND (calls.review IN ('signed', 'acknowledged') OR reviews.kind = 'acknowledgment'))"
)
_IN_CALL = "EXISTS (SELECT FROM calls WHERE calls.call = events.call AND events.seq BETWEEN 1 AND calls.events)"
_OWN_CHAIN = "writer = current_user"
_ACKNOWLEDGED = (
    "review = 'acknowledged' AND "
    "EXISTS (SELECT FROM reviews WHERE reviews.call = calls.call AND kind = 'acknowledgment')"
)
_UNJUDGED = "review = 'unreviewed' AND score_version = '' AND score_level IS NULL"
_OWN_ROW = "console = current_user"
_SET_FOR_CONSOLE = (
    "kind = 'set' AND (people_keys = '' OR "
    "EXISTS (SELECT FROM console_people WHERE strpos(people_keys, ' ' || person || ' ') > 0))"
)

# Role, table, privilege, and the rows that it covers.
_RIGHTS: list[tuple[Role, str, str, str]] = [
    ("console", "meta", "SELECT", "USING (true)"),
    ("console", "calls", "SELECT", "USING (console = current_user)"),
    (
        "console",
        "calls",
        "INSERT",
        f"WITH CHECK (console = current_user AND status = 'closed' AND {_UNJUDGED})",
    ),
    (
        "console",
        "calls",
        "UPDATE (review)",
        f"USING (console = current_user AND review = 'signed') WITH CHECK ({_ACKNOWLEDGED})",
    ),
    ("console", "events", "SELECT", f"USING ({_EVENT_SEEN})"),
    ("console", "events", "INSERT", f"WITH CHECK ({_IN_CALL})"),
    ("console", "reviews", "SELECT", f"USING ({_REVIEW_SIGNED})"),
    ("console", "reviews", "INSERT", f"WITH CHECK (kind = 'acknowledgment' AND {_REVIEW_SEEN})"),
    ("console", "ledger", "SELECT", f"USING ({_OWN_CHAIN} OR action = 'purged' OR {_ENTRY_SEEN})"),
    ("console", "ledger_ends", "SELECT", f"USING ({_OWN_CHAIN})"),
    ("console", "classwork", "SELECT", f"USING ({_OWN_ROW} OR {_SET_FOR_CONSOLE})"),
    ("console", "classwork", "INSERT", f"WITH CHECK ({_OWN_ROW} AND kind IN {classwork.TRAINEES_KINDS})"),
    ("console", "console_people", "SELECT", f"USING ({_OWN_ROW})"),
    ("console", "console_people", "INSERT", f"WITH CHECK ({_OWN_ROW})"),
    *(
        ("supervisor", table, "SELECT", "USING (true)")
        for table in ("meta", "calls", "events", "reviews", "ledger", "ledger_ends", "classwork")
    ),
    ("supervisor", "calls", "INSERT", "WITH CHECK (true)"),
    (
        "supervisor",
        "calls",
        "UPDATE (review, score_level, score_points, score_version, score_detail)",
        "USING (true)",
    ),
    ("supervisor", "events", "INSERT", f"WITH CHECK ({_IN_CALL})"),
    ("supervisor", "reviews", "INSERT", "WITH CHECK (true)"),
    ("supervisor", "classwork", "INSERT", f"WITH CHECK ({_OWN_ROW})"),
]
_EITHER = [
    ("ledger", "INSERT", f"WITH CHECK ({_OWN_CHAIN} AND action <> 'purged' AND {_ENTRY_SEEN})"),
    ("ledger_ends", "INSERT", f"WITH CHECK ({_OWN_CHAIN})"),
    ("ledger_ends", "UPDATE", f"USING ({_OWN_CHAIN})"),
]


def create_roles(store: Store) -> None:
    """Create the two roles and their rights. Running it again changes nothing."""
    with store.database.transaction(write=True) as connection:
        classwork.metadata.create_all(connection)
        run = connection.exec_driver_sql
        place = _quoted(connection, connection.scalar(text("SELECT current_schema()")))
        for role in ("console", "supervisor"):
            name = _role_name(connection, role)
            group = _quoted(connection, name)
            if not _exists(connection, name):
                run(f"CREATE ROLE {group} NOLOGIN")
            run(f"GRANT USAGE ON SCHEMA {place} TO {group}")
            run(f"GRANT USAGE ON SEQUENCE calls_number_seq TO {group}")
            for table, privilege, rows in [right[1:] for right in _RIGHTS if right[0] == role] + _EITHER:
                command = privilege.split()[0]
                run(f"ALTER TABLE {table} ENABLE ROW LEVEL SECURITY")
                run(f"GRANT {privilege} ON {table} TO {group}")
                run(f"DROP POLICY IF EXISTS {role}_{command} ON {table}")
                run(f"CREATE POLICY {role}_{command} ON {table} FOR {command} TO {group} {rows}")


def add_login(store: Store, role: Role, name: str, password: str) -> None:
    """Create a login in the role, or give one that is already in it a new password."""
    if not re.fullmatch("[a-z][a-z0-9_-]{0,62}", name):
        raise EmdError("A login's name is lowercase letters, digits, - and _, such as console-1.")
    if not password or "\0" in password:
        raise EmdError("A login needs a password.")
    with store.database.transaction(write=True) as connection:
        group = _role_name(connection, role)
        driver: Any = connection.connection.driver_connection
        # Hashed here, so that the password is in no statement that the server might log.
        secret = driver.pgconn.encrypt_password(password.encode(), name.encode(), b"scram-sha-256").decode()
        if not _exists(connection, name):
            connection.exec_driver_sql(f'CREATE ROLE "{name}" IN ROLE {_quoted(connection, group)}')
        elif not connection.scalar(text(_MEMBER), {"name": name, "role": group}):
            raise EmdError(f"The server already has a user {name!r}, who is not a {role} of this center.")
        connection.exec_driver_sql(f"ALTER ROLE \"{name}\" LOGIN PASSWORD '{secret}'")


_MEMBER = """SELECT count(*) FROM pg_auth_members
    WHERE pg_get_userbyid(member) = :name AND pg_get_userbyid(roleid) = :role"""


def check_can_record(store: Store) -> None:
    with store.database.transaction() as connection:
        allowed = connection.scalar(text("SELECT has_column_privilege('calls', 'head', 'UPDATE')"))
    if not allowed:
        raise EmdError(
            "This login cannot record a call in progress. Record on this computer, "
            "and have finished calls forwarded: emd center --url URL",
            store.name,
        )


def _role_name(connection: Connection, role: str) -> str:
    """Roles belong to the whole server, so each center's carry its database's name."""
    return f"{connection.scalar(text('SELECT current_database()'))[:50]}_{role}"


def _exists(connection: Connection, name: str) -> bool:
    return bool(connection.scalar(text("SELECT count(*) FROM pg_roles WHERE rolname = :name"), {"name": name}))


def _quoted(connection: Connection, name: str) -> str:
    return connection.dialect.identifier_preparer.quote_identifier(name)
