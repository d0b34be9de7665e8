"""A store in PostgreSQL, and its failures in plain words.

Once logged in, the driver's message is never shown, since it can quote a caller's details.
"""

import logging
import re
import threading
from contextlib import suppress
from functools import cached_property
from typing import Any

from sqlalchemy import URL, Connection, create_engine
from sqlalchemy.exc import ArgumentError

from assistant.errors import EmdError
from assistant.records.database import CANCELLED, FULL, LOCKED, READ_ONLY, Database
from assistant.records.location import Unavailable
from assistant.records.url import read_url, url_name

_WRITE_LOCK = 0x656D64
_BAD_OPTION = "An option in the URL is not valid."
_PASSING = {"55P03": LOCKED, "53100": FULL, "25006": READ_ONLY, "57014": CANCELLED}
_LASTING = {
    "42501": "This login is not allowed to do that.",
    "23505": "The center already has this record, under another login.",
    "22P05": "The database cannot hold this text. It must be created with the UTF-8 encoding.",
}
# What the client library says, which is in English whatever the server's language.
_CLIENT_REFUSALS = {
    r"root certificate file|could not read root certificate|locate root certificate": (
        "The root certificate, which the server's certificate is checked against, is missing or cannot be read. "
        "Name its file with sslrootcert=FILE in the URL."
    ),
    r"does not match host name": "The server's certificate is for another host name than the one in the URL.",
    r"certificate verify failed": "The server's certificate has expired, or is not signed by the root certificate.",
    r"does not support SSL": "The URL requires TLS, and the server does not offer it.",
    r"private key|certificate file": "This computer's own certificate or key cannot be used (sslcert, sslkey).",
    r"SSL error": "A TLS connection could not be agreed with the server.",
    r"no password supplied": "This login needs a password.",
    r"invalid (?:connection option|\S+ value|integer value|port number)|bad value for": _BAD_OPTION,
}
_CLIENT_FAILURES = {
    r"resolve host|translate host name": "The host name in the URL was not found.",
    r"timeout expired|timed out": "The database cannot be reached: the server did not answer in time.",
    r"[Cc]onnection refused": "The database cannot be reached: no server is listening at that host and port.",
    r"session is read-only|hot standby mode": "None of the servers in the URL takes writes.",
}
# The server's own words follow its word for FATAL, a colon and two spaces.
_FROM_SERVER = re.compile(r"\w+ ?:  (.+)")
_SERVER_REFUSALS = {
    r"pg_hba\.conf": "The server takes no connections from this computer (see its pg_hba.conf).",
    r"authentication failed": "The user name or the password was not accepted.",
    r"^database .* does not exist": "The server has no such database.",
    r"^role .* does not exist": "The server has no such user.",
    r"permission denied|not permitted to log in": "This login is not allowed to connect.",
}

logging.getLogger("psycopg").addHandler(logging.NullHandler())  # or its warnings go to standard error


class Postgres(Database):
    def __init__(self, text: str, busy_timeout: float) -> None:
        super().__init__(busy_timeout)
        self._url = url = read_url(text)
        self.name = url_name(url)
        limits = {"connect_timeout": "5", "keepalives_idle": "15", "tcp_user_timeout": "30000"}
        try:
            self.engine = create_engine(
                url.set(drivername="postgresql+psycopg", query={**limits, **url.query}),
                connect_args={"client_encoding": "utf8", "prepare_threshold": None},
                pool_pre_ping=True,
                max_overflow=-1,
            )
        except ImportError:
            raise EmdError('PostgreSQL needs a driver. Run: pip install "psycopg[binary]"') from None
        except ArgumentError:
            raise EmdError(_BAD_OPTION, self.name) from None

    @cached_property
    def writer(self) -> str:
        with self.connection() as connection:
            return str(connection.exec_driver_sql("SELECT current_user").scalar_one())

    @cached_property
    def console(self) -> str | None:
        """A console is a login that can neither score calls nor, as one made only to report might, see them all."""
        asked = "SELECT has_column_privilege('calls', 'score_points', 'UPDATE') OR NOT row_security_active('calls')"
        with self.connection() as connection:
            sees_all = connection.exec_driver_sql(asked).scalar_one()
        return None if sees_all else self.writer

    def _begin(self, connection: Connection, write: bool) -> None:
        waiting = f"SET LOCAL lock_timeout={max(int(self.busy_timeout * 1000), 1)}"
        if write:  # the last limit frees the lock from a console that vanished while it held it
            connection.exec_driver_sql(
                f"{waiting}; SET LOCAL idle_in_transaction_session_timeout='60s'; "
                f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})"
            )
        else:
            connection.exec_driver_sql(f"SET TRANSACTION ISOLATION LEVEL REPEATABLE READ; {waiting}")

    def _interrupt(self, driver: Any) -> None:
        def ask_server() -> None:
            with suppress(Exception):  # the query has ended, or the server has gone
                driver.cancel_safe(timeout=5)

        threading.Thread(target=ask_server, name="cancel", daemon=True).start()

    def _explain(self, error: BaseException | None) -> EmdError:
        state = getattr(error, "sqlstate", None) or ""
        if state in _LASTING:
            return EmdError(_LASTING[state], self.name)
        if state in _PASSING:
            return Unavailable(_PASSING[state], self.name)
        if state.startswith(("08", "53", "57", "25P03")):
            return Unavailable("The database cannot be reached.", self.name)
        if state:
            return EmdError(f"PostgreSQL refused the request ({type(error).__name__}, {state}).", self.name)
        return explain_login(str(error), self._url)


def explain_login(said: str, url: URL) -> EmdError:
    """A failure to connect has no error code, only a message, of which the server's part may be in any language."""
    name = url_name(url)
    if found := _FROM_SERVER.search(said):
        words = found[1].strip()[:300]
        if cause := _first_match(_SERVER_REFUSALS, words):
            return EmdError(cause, name)
        for password in filter(None, (url.password, url.query.get("password"))):
            words = words.replace(str(password), "***")
        quoted = {text.strip() for text in re.findall(r'["«»„“”「]([^"«»„“”」]+)["«»“”」]', words)}
        if "too many" not in words and url.username != url.database:
            if url.username in quoted:
                return EmdError(f"The server did not accept this user name or its password. It said: {words}", name)
            if url.database in quoted:
                return EmdError(f"The server has no such database for this login. It said: {words}", name)
        return Unavailable(f"The server refused the connection. It said: {words}", name)
    if cause := _first_match(_CLIENT_REFUSALS, said):
        return EmdError(cause, name)
    return Unavailable(_first_match(_CLIENT_FAILURES, said) or "The database cannot be reached.", name)


def _first_match(causes: dict[str, str], said: str) -> str:
    return next((cause for sign, cause in causes.items() if re.search(sign, said)), "")
