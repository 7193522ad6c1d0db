"""What both ends of the wire agree on: the version, the ports, the limits and the errors.

A message is one msgpack map with a ``version``. The gateway listens on a port and ZeroMQ on the
next one; everywhere else in Chordwise, "the port" is the gateway's.
"""

from http import HTTPStatus
from typing import Any

import msgpack

from chordwise.errors import ChordwiseError, FieldError
from chordwise.support.fields import Fields

PROTOCOL_VERSION = 1
HOST = "127.0.0.1"
DEFAULT_PORT = 17371
MAX_PORT = 65534
MAX_MESSAGE_BYTES = 16 * 2**20
DEFAULT_DEADLINE = 30.0
MIN_DEADLINE = 0.001
MAX_DEADLINE = 600.0

STATUS_OF_CODE = {
    "malformed": HTTPStatus.BAD_REQUEST,
    "version": HTTPStatus.BAD_REQUEST,
    "forbidden": HTTPStatus.FORBIDDEN,
    "not_found": HTTPStatus.NOT_FOUND,
    "method": HTTPStatus.METHOD_NOT_ALLOWED,
    "stalled": HTTPStatus.REQUEST_TIMEOUT,
    "length": HTTPStatus.LENGTH_REQUIRED,
    "too_large": HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    "media_type": HTTPStatus.UNSUPPORTED_MEDIA_TYPE,
    "invalid": HTTPStatus.UNPROCESSABLE_ENTITY,
    "internal": HTTPStatus.INTERNAL_SERVER_ERROR,
    "busy": HTTPStatus.SERVICE_UNAVAILABLE,
    "unavailable": HTTPStatus.SERVICE_UNAVAILABLE,
    "stopped": HTTPStatus.SERVICE_UNAVAILABLE,
    "deadline": HTTPStatus.GATEWAY_TIMEOUT,
}

Message = dict[str, Any]


class ServiceError(ChordwiseError):
    """A refusal as it travels: a key of `STATUS_OF_CODE`, a sentence, and the field at fault."""

    def __init__(self, code: str, message: str, field: str = "") -> None:
        super().__init__(code, message, field)
        self.code = code
        self.message = message
        self.field = field

    def __str__(self) -> str:
        return self.message

    @classmethod
    def invalid(cls, error: FieldError) -> "ServiceError":
        return cls("invalid", str(error), error.field)

    def as_reply(self) -> Message:
        return versioned(error={"code": self.code, "field": self.field, "message": self.message})


def versioned(**fields: object) -> Message:
    return {"version": PROTOCOL_VERSION, **fields}


def endpoint(port: int) -> str:
    """The ZeroMQ address of the daemon whose gateway is on `port`."""
    return f"tcp://{HOST}:{port + 1}"


def pack(message: Message) -> bytes:
    """Encode a message. JSON allows more than msgpack, so outsize integers become floats."""
    try:
        data: bytes = msgpack.packb(message, default=float, unicode_errors="replace")
    except (ValueError, OverflowError) as error:
        problem = f"the message cannot be encoded ({error})"
        raise ServiceError("malformed", problem, "message") from None
    return data


def unpack(data: bytes) -> Message:
    """Decode a message of any version."""
    try:
        message = msgpack.unpackb(data)
    except (ValueError, msgpack.UnpackException):
        message = None
    if not isinstance(message, dict):
        raise ServiceError("malformed", "the message is not a msgpack map", "message")
    return message


def check_version(message: Message) -> None:
    version = Fields(message).integer("version", 0, 2**31)
    if version != PROTOCOL_VERSION:
        raise ServiceError(
            "version",
            f"the other end speaks version {version} of the protocol and this one version "
            f"{PROTOCOL_VERSION}; run `chordwise setup` to bring the plugin and daemon up to date",
            "version",
        )


def check_size(size: int) -> None:
    if size > MAX_MESSAGE_BYTES:
        limit = MAX_MESSAGE_BYTES // 2**20
        raise ServiceError("too_large", f"the request is larger than {limit} MiB", "message")


def deadline_of(message: Message) -> float:
    """The seconds that a request may take from its arrival, waiting included."""
    return Fields(message).number("deadline", MIN_DEADLINE, MAX_DEADLINE, DEFAULT_DEADLINE)


def overdue(seconds: float) -> ServiceError:
    message = f"the analysis did not finish within {seconds:.3g} seconds; try a shorter score"
    return ServiceError("deadline", message, "deadline")
