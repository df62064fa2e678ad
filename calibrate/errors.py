"""The one kind of failure that is the input's fault rather than ours."""


class InputError(ValueError):
    """Input that cannot be used. Commands print it with no traceback and exit with status 2.

    ``place`` names the file and row, or the setting. ``cause`` and ``remedy`` are whole sentences.
    """

    def __init__(self, place: str, cause: str, remedy: str) -> None:
        super().__init__(place, cause, remedy)
        self.place, self.cause, self.remedy = place, cause, remedy

    def __str__(self) -> str:
        return f"{self.place}: {self.cause} {self.remedy}"
