"""Settings of the interpreter and its allocators that a profile of the sheet's pages asks for."""

import ctypes
import gc
import os
import platform
from collections.abc import Callable
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")

STACK_WORDS = 2**15
_M_ARENA_MAX = -8  # from malloc.h


def with_roomy_stack(function: Callable[P, R]) -> Callable[P, R]:
    """Give the function, and all that it calls, one large block of stack.

    CPython keeps frames in blocks of 16 kB and frees each as soon as it is empty. Deep in a template, a loop that
    straddles two blocks then asks the system for memory at every call. A frame that is too large for such a block
    gets one of twice its size, and leaves the other half to its callees.
    """

    def roomy(*args: P.args, **kwargs: P.kwargs) -> R:
        return function(*args, **kwargs)

    roomy.__code__ = roomy.__code__.replace(co_stacksize=STACK_WORDS)
    return roomy


def settle() -> None:
    """Call when the code is loaded: the collector then skips it, and runs less often than many times a page."""
    gc.freeze()
    gc.set_threshold(20_000)


def share_memory_between_threads() -> None:
    """Call before Granian is imported. Allocators keep a stock for each thread, and every waiting request has one."""
    os.environ.setdefault("_RJEM_MALLOC_CONF", "tcache:false,narenas:1,dirty_decay_ms:0")
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
