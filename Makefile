PREFIX    ?= /usr/local
VERSION   ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64
# The commit that make bench builds and measures beside this one: the first release.
BASELINE  ?= d145f2a

BASELINE_BINARY := $(BASELINE:%=bin/tillbell-%)

HAVE_NPM := $(shell command -v npm)
RELEASE  := CGO_ENABLED=0 go build -trimpath -ldflags '-s -w -X main.version=$(VERSION)'

# The race detector needs cgo. It is left out of SQLite's translated C, whose memory it
# cannot watch, and of bcrypt's cipher; it would slow both several times. Leave out no package
# that uses a generic type such as sync.Map: the linker may take its copy, and report false races.
# Linting uses the same flags as testing, so that each package is compiled once for both.
ifeq ($(shell go env CGO_ENABLED),1)
UNWATCHED := modernc.org/sqlite/lib modernc.org/libc golang.org/x/crypto/blowfish
RACE      := -race -gcflags=all=-dwarf=false $(UNWATCHED:%=-gcflags=%=-race=false)
endif
CHECKED := GOFLAGS='$(shell go env GOFLAGS) $(RACE)'

SITE         := web/dist/site/index.html
SITE_SOURCES := docs/openapi.json $(shell find web \( -name node_modules -o -name dist -o -name schema.d.ts \) -prune -o ! -name web -print)
INSTALLED    := node_modules/.package-lock.json
NPM_PACKAGES := $(addsuffix /$(INSTALLED),web examples test/clients test/ops/issuer)

.PHONY: build run demo test lint lint-go lint-scripts bench install dist clean dashboard npm-packages checked-packages
.DELETE_ON_ERROR:

build: dashboard
	$(RELEASE) -o bin/tillbell ./cmd/server

run: build
	bin/tillbell

demo: build
	bin/tillbell demo

test: dashboard npm-packages
	@$(CHECKED) scripts/test.sh

lint: lint-go lint-scripts

lint-go:
	$(CHECKED) golangci-lint run
	cd test/bench && $(CHECKED) golangci-lint run .
	@# The full set would first compile all of the peer's library.
	cd test/bench && golangci-lint run --fast-only centrifuge

lint-scripts: $(NPM_PACKAGES)
	cd web && npm run --silent lint && npm run --silent typecheck
	test/clients/node_modules/.bin/eslint --config test/clients/eslint.config.js --max-warnings 0 examples http/apidocs test

bench: build $(BASELINE_BINARY)
	cd test/bench && CGO_ENABLED=0 TILLBELL_BINARY='$(CURDIR)/bin/tillbell' go test -trimpath -bench . -benchtime 1x -timeout 2h \
		$(BASELINE_BINARY:%=-release '$(CURDIR)/%') $(ARGS)

bin/tillbell-%:
	@git cat-file -e '$*^{commit}' || { echo 'The history of this checkout lacks $*. Fetch it, or run make bench BASELINE= to go without.'; exit 1; }
	source=$$(mktemp -d) && trap 'rm -rf "$$source"' EXIT && git archive $* | tar -x -C "$$source" && \
		cd "$$source" && $(RELEASE) -o '$(CURDIR)/$@' ./cmd/server

install: build
	install -d '$(DESTDIR)$(PREFIX)/bin'
	install -m 755 bin/tillbell '$(DESTDIR)$(PREFIX)/bin/tillbell'

dist: $(SITE)
	scripts/dist.sh '$(VERSION)' '$(PLATFORMS)' env $(RELEASE)

clean:
	rm -rf bin dist web/dist/site

ifdef HAVE_NPM
dashboard: $(SITE)
npm-packages: $(NPM_PACKAGES)
else
dashboard:
	@test -f $(SITE) || echo 'Node.js is not installed, so this build has no dashboard. The API works without it.'
endif

# Fills the build cache for lint and test, while CI is still installing their tools.
checked-packages:
	$(CHECKED) go list -deps -test -export ./... >/dev/null

$(SITE): web/$(INSTALLED) $(SITE_SOURCES)
	cd web && npm run --silent build

%/$(INSTALLED): %/package-lock.json
	cd $* && npm ci --no-audit --no-fund
