#!/bin/sh
# Writes the static site to dist/.
# "./build.sh release [OS/ARCH]" also writes a release archive to .release/.
set -eu
cd "$(dirname "$0")"
exec go run ./web/site/cmd/buildsite "$@"
