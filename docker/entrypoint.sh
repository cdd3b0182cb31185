#!/bin/sh
# Run as the owner of the working folder, so that what is written there is not root's.
set -e
if [ "$(id -u)" = 0 ]; then
    exec setpriv --reuid="$(stat -c %u .)" --regid="$(stat -c %g .)" --clear-groups valency "$@"
fi
exec valency "$@"
