"""Folder names for regions: safe on every file system, and the same from one run to the next."""

import hashlib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

LONGEST_STEM = 48
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d")


def folder_name(region: str) -> str:
    """The name in ``[a-z0-9_-]``: "São Paulo" gives ``sao_paulo``.

    A name that loses letters on the way (another script, or too long) gets a short hash of itself.
    """
    letters = unicodedata.normalize("NFKD", region.casefold())
    unaccented = "".join(letter for letter in letters if not unicodedata.combining(letter))
    stem = re.sub(r"[^a-z0-9-]+", "_", unaccented).strip("_-")
    lost_letters = any(letter.isalnum() and not letter.isascii() for letter in unaccented)
    if lost_letters or not stem or len(stem) > LONGEST_STEM or _WINDOWS_DEVICES.fullmatch(stem):
        return f"{stem[:LONGEST_STEM].rstrip('_-') or 'region'}-{_digest(region)}"
    return stem


def folder_names(names: Iterable[str]) -> dict[str, str]:
    """A distinct folder for each name, whatever their order.

    Names that would share a folder each get a hash of their own spelling. None keeps the bare folder, so
    a folder never passes from one region to another when a name is added.
    """
    sharing = defaultdict(list)
    for name in dict.fromkeys(names):
        sharing[folder_name(name)].append(name)
    return {
        name: folder if len(group) == 1 else f"{folder}-{_digest(name)}"
        for folder, group in sharing.items()
        for name in group
    }


def _digest(name: str) -> str:
    return hashlib.sha256(name.encode("utf-8", "surrogatepass")).hexdigest()[:8]
