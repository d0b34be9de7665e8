"""`emd sync` and `emd center`."""

import sys
from argparse import ArgumentParser, Namespace
from getpass import getpass

from assistant.cli import options
from assistant.errors import EmdError
from assistant.records.describe import counted, one_line
from assistant.records.forwarder import center_url
from assistant.records.location import is_url
from assistant.records.roles import Role, add_login, create_roles
from assistant.records.store import open_store
from assistant.records.sync import sync
from assistant.records.times import read_zone
from assistant.records.url import read_url, url_name
from assistant.settings import Settings


def configure_sync(parser: ArgumentParser) -> None:
    parser.add_argument("--center", metavar="URL", help="in place of the center that 'emd center --url' set")
    options.add_store(parser)


def run_sync(args: Namespace) -> int:
    if is_url(args.store or ""):
        raise EmdError("Here --store is the console's own SQLite file. The center's URL goes after --center.")
    url = args.center or center_url()
    if not url:
        raise EmdError("No center is set. Set one with 'emd center --url URL', or pass --center URL.")
    read_url(url)
    with open_store(args.store, create=not args.store) as console, open_store(url) as center:
        synced = sync(console, center)
    print(
        f"Sent {counted(synced.calls_sent, 'call')} and {counted(synced.reviews_sent, 'review item')}. "
        f"Received {counted(synced.reviews_received, 'review item')}."
    )
    for news in synced.class_news:
        print(news)
    for note in synced.notes:
        print(f"emd: {note}", file=sys.stderr)
    for call, problem in synced.problems:
        print(one_line(f"emd: Call {call} was not synced. {problem}"), file=sys.stderr)
    return int(bool(synced.problems))


def configure_center(parser: ArgumentParser) -> None:
    parser.add_argument("--url", metavar="URL", help="forward this console's calls there; 'none' stops it")
    parser.add_argument("--time-zone", metavar="ZONE", help="such as America/Los_Angeles; with --store, for all")
    owner = parser.add_argument_group("for the database's owner")
    owner.add_argument("--store", metavar="URL", help="the center's database, with its owner's login")
    owner.add_argument("--create", action="store_true", help="create the tables and the two roles")
    login = owner.add_mutually_exclusive_group()
    login.add_argument("--add-console", metavar="NAME", help="add a console's login; asks for its password")
    login.add_argument("--add-supervisor", metavar="NAME", help="add a supervisor's login; asks likewise")


def run_center(args: Namespace) -> int:
    for_owner = args.create or args.add_console or args.add_supervisor
    if for_owner and not args.store:
        args.parser.error("--create, --add-console and --add-supervisor need --store URL")
    if args.store and (args.url or not (for_owner or args.time_zone)):
        args.parser.error("--store goes with --create, --add-console, --add-supervisor or --time-zone")
    read_zone(args.time_zone or "")
    if args.store:
        _administer(args)
    else:
        _configure_console(args)
    return 0


def _administer(args: Namespace) -> None:
    read_url(args.store)
    with open_store(args.store, create=args.create) as store:
        if args.create:
            create_roles(store)
            print(f"The tables and the roles are in place at {store.name}.")
        if args.time_zone:
            store.set_fact("time zone", args.time_zone)
            print(f"The center's time zone is {args.time_zone}.")
        if name := args.add_console or args.add_supervisor:
            role: Role = "console" if args.add_console else "supervisor"
            add_login(store, role, name, _password())
            print(f"The {role} login {name} is ready.")


def _password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    try:
        password = getpass("Password for the login: ")
        again = getpass("The same again: ")
    except EOFError:
        return ""
    if again != password:
        raise EmdError("The two passwords differ.")
    return password


def _configure_console(args: Namespace) -> None:
    settings = Settings.load()
    if args.url is not None:
        settings.center = "" if args.url.strip().lower() in ("", "none") else args.url.strip()
        if settings.center:
            read_url(settings.center)
    if args.time_zone is not None:
        settings.time_zone = args.time_zone
    if args.url is not None or args.time_zone is not None:
        settings.save()
    url = center_url()
    source = " (from EMD_CENTER)" if url != settings.center else ""
    print(one_line(f"Center: {url_name(read_url(url)) if url else 'none'}{source}"))
    with open_store(None) as store:
        print(f"Time zone: {store.time_zone() or 'that of this computer'}")
    if args.url and settings.center:
        print("The login has not been tried yet. 'emd sync' tries it.")
