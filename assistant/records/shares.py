"""Whether a file is on another computer's disk."""

import re
import sys
from contextlib import suppress
from pathlib import Path

_REMOTE = re.compile(
    r"nfs\d?|cifs|smb\w*|afpfs|afs|webdav|davfs|ceph|lustre|(?:fuse\.)?(?:sshfs|glusterfs|rclone|gvfsd-fuse)"
)
_DRIVE_REMOTE = 4


def is_on_share(path: Path) -> bool:
    """`path` is resolved. False where the system does not say."""
    if sys.platform == "win32":
        import ctypes

        return bool(ctypes.windll.kernel32.GetDriveTypeW(path.anchor) == _DRIVE_REMOTE)
    kinds = {Path(place): kind for place, kind in _mounts()}
    nearest = next((kinds[folder] for folder in (path, *path.parents) if folder in kinds), "")
    return _REMOTE.fullmatch(nearest) is not None


def _mounts() -> list[tuple[str, str]]:
    """Each mount point with its kind of file system."""
    with suppress(OSError):
        if sys.platform == "linux":
            return read_mount_table(Path("/proc/self/mounts").read_text(errors="surrogateescape"))
        import subprocess

        listing = subprocess.run(["/sbin/mount"], capture_output=True, text=True, errors="replace").stdout
        return re.findall(r" on (/.*) \((\w+)", listing)
    return []


def read_mount_table(text: str) -> list[tuple[str, str]]:
    rows = (line.split(" ") for line in text.splitlines())
    return [(re.sub(r"\\([0-7]{3})", lambda code: chr(int(code[1], 8)), row[1]), row[2]) for row in rows if row[2:]]
