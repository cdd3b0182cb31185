"""A writer that signals itself at a chosen moment.

python -m tests.storage.writer LOCATION SEED SIGNAL FUNCTION call|return NTH
"""

import os
import signal
import sys

from lexicon.pipeline.stores import open_store
from tests.storage.neo4j_graphs import small
from tests.storage.samples import write

location, seed, name, function, event, nth = sys.argv[1:]
left = int(nth)


def watch(frame, happened, _):
    global left
    if (frame.f_code.co_name, happened) == (function, event):
        left -= 1
        if not left:
            os.kill(os.getpid(), signal.Signals[name])


signal.signal(signal.SIGINT, signal.default_int_handler)
tables = small(int(seed))
with open_store(location, create=True) as store:
    sys.setprofile(watch)
    write(store, tables)
