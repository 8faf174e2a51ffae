#!/bin/sh
# Packs a release archive for each platform into dist/, with their checksums.
# Usage: dist.sh VERSION 'OS/ARCH ...' BUILD-COMMAND...
set -eu

version=$1 platforms=$2
shift 2
rm -rf dist

# The program holds other people's code and fonts, whose licences must go with it.
copy_licences() {
	go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/server | sort -u |
		while read -r module source; do
			mkdir -p "$1/$module"
			find "$source" -maxdepth 1 -type f ! -name '*.go' \( -iname '*licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) \
				-exec install -m 644 {} "$1/$module" \;
		done
	cp web/dist/site/licenses.txt "$1/dashboard.txt"
}

for platform in $platforms; do
	os=${platform%/*} arch=${platform#*/}
	name=tillbell-$version-$os-$arch
	mkdir -p "dist/$name/deploy"
	GOOS=$os GOARCH=$arch "$@" -o "dist/$name/tillbell" ./cmd/server
	cp -R README.md .env.example docs "dist/$name"
	# The pattern leaves out deploy/.env, which holds secrets.
	cp deploy/* "dist/$name/deploy"
	copy_licences "dist/$name/licences"
	tar -C dist --owner=0 --group=0 -czf "dist/$name.tar.gz" "$name"
	rm -r "dist/$name"
done

cd dist
if command -v sha256sum >/dev/null; then
	sha256sum -- *.tar.gz >SHA256SUMS
else
	shasum -a 256 -- *.tar.gz >SHA256SUMS
fi
cat SHA256SUMS
