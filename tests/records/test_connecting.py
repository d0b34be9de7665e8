"""URLs, and the causes named when a connection fails. Every address is the tests' own, on loopback."""

import shutil
import socket
import subprocess

import pytest

from assistant.errors import EmdError
from assistant.records.location import Unavailable
from assistant.records.postgres import explain_login
from assistant.records.store import open_store
from assistant.records.url import read_url


@pytest.fixture
def closed_port():
    with socket.socket() as held:  # bound and not listening, so that nothing else can take it
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


def refusal(url):
    with pytest.raises(EmdError) as raised:
        open_store(url)
    return raised.value.message


def test_a_url_may_list_several_hosts(center, server, closed_port):
    hosts = f"127.0.0.1:{closed_port},127.0.0.1:{server.port}"
    with open_store(center.url.replace(f"127.0.0.1:{server.port}", hosts)) as store:
        assert store.count() == 0
        assert store.name.startswith(f"postgresql://owner@{hosts}/center")


def test_each_cause_is_told_apart(center, server, closed_port):
    assert "no server is listening" in refusal(center.url.replace(f":{server.port}/", f":{closed_port}/"))
    assert refusal(server.url("nothing")) == "The server has no such database."
    assert "password was not accepted" in refusal(server.url("postgres", "nobody"))
    assert "does not offer it" in refusal(f"{center.url}?sslmode=require")
    for option in ("sslmode=strict", "nonsense=1", "connect_timeout=soon"):
        assert "not valid" in refusal(f"{center.url}?{option}")


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl to make certificates")
def test_each_fault_of_a_certificate_is_told_apart(center, server, tmp_path):
    data = server.folder / "data"
    for stem in (data / "server", tmp_path / "other"):
        made = f"req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN={stem.name}.example"
        files = ["-keyout", f"{stem}.key", "-out", f"{stem}.crt"]
        subprocess.run(["openssl", *made.split(), *files], check=True, capture_output=True)
    for name in ("server.key", "server.crt") if server.user else ():
        shutil.chown(data / name, server.user)

    def restart(setting):
        (data / "postgresql.auto.conf").write_text(setting)
        server.run("pg_ctl", "restart", "--wait", "--log=log")

    restart("ssl=on\n")
    try:
        full = f"{center.url}?sslmode=verify-full&sslrootcert="
        assert "root certificate, which" in refusal(f"{full}{tmp_path}/missing.crt")
        assert "not signed by" in refusal(f"{full}{tmp_path}/other.crt")
        assert "another host name" in refusal(f"{full}{data}/server.crt")
        open_store(f"{center.url}?sslmode=verify-ca&sslrootcert={data}/server.crt").close()
    finally:
        restart("")


@pytest.mark.parametrize(
    ("said", "cause", "passing"),
    [
        ("FATAL:  Passwort-Authentifizierung für Benutzer »sam« fehlgeschlagen", "user name or its password", False),
        ("FATAL:  la base de données « emd » n'existe pas", "no such database", False),
        ('ВАЖНО:  в pg_hba.conf нет записи для компьютера "127.0.0.1", пользователя "sam"', "pg_hba.conf", False),
        ("FATAL:  das Datenbanksystem startet", "It said: das Datenbanksystem startet", True),
        ('FATAL:  too many connections for role "sam"', "too many connections", True),
    ],
)
def test_a_server_may_answer_in_any_language(said, cause, passing):
    lead = 'connection failed: connection to server at "127.0.0.1", port 1 failed: '
    error = explain_login(lead + said, read_url("postgresql://sam:hunter2@127.0.0.1/emd"))
    assert (cause in error.message, isinstance(error, Unavailable)) == (True, passing)


@pytest.mark.parametrize("password", ["open hunter2", "hunter2 " + "and more " * 9])
@pytest.mark.parametrize("quoted", [True, False])
@pytest.mark.parametrize("command", [[], ["calls"], ["show"], ["export"], ["replay"], ["calls", "--store"]])
def test_a_password_with_a_space_is_hidden_wherever_the_url_is_put(command, quoted, password, closed_port, capsys):
    from assistant.cli import main

    url = f"postgresql://sam:{password}@127.0.0.1:{closed_port}/emd"
    try:
        status = main([*command, *([url] if quoted else url.split())])
    except SystemExit as exit:
        status = exit.code
    assert status and "hunter2" not in str(capsys.readouterr())
