GO      ?= go
PREFIX  ?= /usr/local
SOAK    ?= 3000
VERSION := $(or $(shell sed -n 's/^ *Version *= *"\(.*\)"/\1/p' FyneApp.toml 2>/dev/null),development)
APP_ID  := org.nestwright.Nestwright
LINT    := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

# Debian's names. NEED installs the missing ones; NEED=true skips that.
NEED            ?= .ci/need
CLI_PACKAGES    := gcc libc6-dev pkg-config coinor-libclp-dev
WINDOW_PACKAGES := $(CLI_PACKAGES) libgl1-mesa-dev xorg-dev libxkbcommon-dev libgtk-3-dev
TEST_PACKAGES   := $(WINDOW_PACKAGES) xvfb xdotool openbox libgl1-mesa-dri libglx-mesa0 fonts-dejavu-core python3-ezdxf

SOURCES := Makefile go.mod go.sum $(wildcard *.go *.toml) \
	$(shell find app assets canvasview engine internal io ui -type f ! -path '*/testdata/*' 2>/dev/null)
ROOT    := $(DESTDIR)$(PREFIX)

.PHONY: build cli run test lint soak install uninstall package deb windows clean cli-packages window-packages

build: bin/nestwright bin/nestwright-cli

cli: bin/nestwright-cli

run: bin/nestwright
	bin/nestwright --example

# Go leaves a program that is up to date untouched; make must see it as new.
bin/nestwright: $(SOURCES) | window-packages
	$(GO) build -o $@ .
	@touch $@

bin/nestwright-cli: $(SOURCES) | cli-packages
	$(GO) build -ldflags '-X main.version=$(VERSION)' -o $@ ./app/nestwright-cli
	@touch $@

cli-packages:
	@$(NEED) $(CLI_PACKAGES)

window-packages: cli-packages
	@$(NEED) $(WINDOW_PACKAGES)

# NESTWRIGHT_E2E makes the real window's test fail, not skip, if it cannot run.
test:
	@$(NEED) $(TEST_PACKAGES)
	NESTWRIGHT_E2E=1 $(GO) test -race ./...
	$(GO) test -race -tags noclp ./engine/lp

lint: window-packages
	GOBIN=$(CURDIR)/bin $(GO) install $(LINT)
	bin/golangci-lint run ./...

soak: cli-packages
	$(GO) test ./engine -run '^TestSoak$$' -count 1 -timeout 0 -v -soak $(SOAK)

install: build
	install -Dm755 -t "$(ROOT)/bin" bin/nestwright bin/nestwright-cli
	install -Dm644 assets/icon.svg "$(ROOT)/share/icons/hicolor/scalable/apps/$(APP_ID).svg"
	install -Dm644 assets/icon.png "$(ROOT)/share/icons/hicolor/256x256/apps/$(APP_ID).png"
	install -Dm644 -t "$(ROOT)/share/applications" assets/packaging/$(APP_ID).desktop
	install -Dm644 -t "$(ROOT)/share/mime/packages" assets/packaging/$(APP_ID).xml
	assets/packaging/manual "$(ROOT)/share/doc/nestwright"
	@$(REFRESH_DESKTOP)

uninstall:
	rm -f "$(ROOT)/bin/nestwright" "$(ROOT)/bin/nestwright-cli" "$(ROOT)"/share/icons/hicolor/*/apps/$(APP_ID).* \
		"$(ROOT)/share/applications/$(APP_ID).desktop" "$(ROOT)/share/mime/packages/$(APP_ID).xml"
	rm -rf "$(ROOT)/share/doc/nestwright"
	@$(REFRESH_DESKTOP)

# A package manager does this itself, and a machine without a desktop need not.
REFRESH_DESKTOP = [ -n "$(DESTDIR)" ] || { update-mime-database "$(ROOT)/share/mime"; \
	update-desktop-database "$(ROOT)/share/applications"; } >/dev/null 2>&1 || true

package: deb windows

deb: build
	@$(NEED) dpkg-dev binutils
	rm -rf dist/deb
	$(MAKE) install DESTDIR=dist/deb PREFIX=/usr
	GO=$(GO) assets/packaging/deb dist/deb $(VERSION)

windows:
	@$(NEED) gcc-mingw-w64-x86-64-win32 zip
	GO=$(GO) assets/packaging/windows dist $(VERSION)

clean:
	rm -rf bin dist
