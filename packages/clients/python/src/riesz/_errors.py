class _Coded(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return f"{self.message} [{self.code}]"


class RieszError(_Coded):
    """A fault in the input. `code` is the same in every release."""

    __module__ = "riesz"


class RieszWarning(_Coded, UserWarning):
    """A reason to doubt a result. `code` is the same in every release."""

    __module__ = "riesz"
