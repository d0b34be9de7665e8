"""A center's PostgreSQL URL."""

import re
from urllib.parse import unquote

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from assistant.errors import EmdError

_HOSTS = re.compile(r"[\w+]+://(?:[^@]*@)?([^/?@]*)")
_HOST = re.compile(r"(?:\[([^\]]+)\]|([^:\[\]]+))(?::([0-9]{1,5}))?")


def read_url(text: str) -> URL:
    text = text.strip()
    try:
        # With a stray @, part of the password would be taken for the host, and shown.
        if text.count("@") <= 1 and "@" not in text.partition("?")[2]:
            url = _with_hosts(text)
            if url.get_backend_name() in ("postgresql", "postgres"):
                return url.set(drivername="postgresql")
    except (ArgumentError, ValueError):
        pass
    raise EmdError(
        "That is not a PostgreSQL URL. Write postgresql://USER@HOST/DATABASE. A password goes after USER and a colon, "
        "with %40 for an @ and %3F for a ? in it."
    )


def _with_hosts(text: str) -> URL:
    """PostgreSQL's own URLs may list several hosts, or a socket's folder. SQLAlchemy takes those only as options."""
    found = _HOSTS.match(text)
    if not found or not re.search("[,%]", found[1]):
        return make_url(text)
    hosts = [host for part in found[1].split(",") if (host := _HOST.fullmatch(part))]
    if len(hosts) <= found[1].count(","):
        raise ValueError
    options = {"host": ",".join(unquote(host[1] or host[2]) for host in hosts)}
    if any(host[3] for host in hosts):
        options["port"] = ",".join(host[3] or "5432" for host in hosts)
    return make_url(text[: found.start(1)] + text[found.end(1) :]).update_query_dict(options)


def url_name(url: URL) -> str:
    """Without the password, or any option that might hold one."""
    if url.host or not isinstance(hosts := url.query.get("host"), str):
        return URL.create(url.drivername, url.username, None, url.host, url.port, url.database).render_as_string()
    ports = [*str(url.query.get("port", "")).split(","), *[""] * hosts.count(",")]
    places = ",".join(f"{host}:{port}" if port else host for host, port in zip(hosts.split(","), ports, strict=False))
    return f"postgresql://{f'{url.username}@' if url.username else ''}{places}/{url.database or ''}"
