#!/bin/sh
# Runs every test against one build of the server, and names what was skipped.
# `make test` calls this once the dashboard is built.
set -eu

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
export TILLBELL_BINARY="$scratch/tillbell" TILLBELL_SKIPPED="$scratch/skipped"
: >"$TILLBELL_SKIPPED"

case ${GOFLAGS:-} in
*-race*) ;;
*) echo 'the race detector: needs gcc' >>"$TILLBELL_SKIPPED" ;;
esac

go build -ldflags=-w -o "$TILLBELL_BINARY" ./cmd/server

# A package's tests keep two cores busy with their servers, and starved ones answer 503.
packages_at_once=$((($(getconf _NPROCESSORS_ONLN) + 1) / 2))

# Go's cache of results cannot see the server's binary change, and `make lint` runs vet.
status=0
go test -p "$packages_at_once" -count=1 -vet=off -timeout=15m ./... || status=1

if command -v npm >/dev/null; then
	(cd web && npm test --silent) || status=1
else
	echo "the dashboard's tests: needs npm" >>"$TILLBELL_SKIPPED"
fi

echo
if [ -s "$TILLBELL_SKIPPED" ]; then
	echo 'Tests skipped:'
	sort -u "$TILLBELL_SKIPPED" | awk -f scripts/skipped.awk | sort -rn
	if [ "${CI:-}" = true ]; then
		echo 'With CI=true a skip is a failure.'
		status=1
	fi
else
	echo 'Nothing was skipped.'
fi
exit "$status"
