#!/bin/sh
# Writes the static site to dist/.
set -eu
cd "$(dirname "$0")"
exec go run ./web/site/cmd/buildsite
