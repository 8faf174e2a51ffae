FROM --platform=$BUILDPLATFORM node:22-slim AS dashboard
WORKDIR /src/web
COPY web/package.json web/package-lock.json web/.npmrc ./
RUN npm ci --no-audit --no-fund
COPY docs/openapi.json ../docs/
COPY web ./
RUN npm run build

FROM --platform=$BUILDPLATFORM golang:1.26 AS server
ENV GOTOOLCHAIN=auto
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
COPY --from=dashboard /src/web/dist/site web/dist/site
ARG TARGETOS TARGETARCH VERSION=dev
RUN CGO_ENABLED=0 GOOS=$TARGETOS GOARCH=$TARGETARCH \
    go build -trimpath -ldflags "-s -w -X main.version=$VERSION" -o /out/tillbell ./cmd/server \
    && mkdir /out/data

# PDFs fall back on these for the scripts that the built-in font lacks.
FROM --platform=$BUILDPLATFORM debian:12-slim AS fonts
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji \
    && rm /usr/share/fonts/opentype/noto/NotoSerifCJK-* \
    && for package in /usr/share/doc/fonts-noto-*; do cp "$package/copyright" "/usr/share/fonts/${package##*/}.copyright"; done

FROM gcr.io/distroless/static-debian12:nonroot
COPY --from=fonts /usr/share/fonts /usr/share/fonts
COPY --from=server /out/tillbell /usr/local/bin/tillbell
COPY --from=server --chown=nonroot:nonroot /out/data /data
ENV ADDR=:8080 DATA_DIR=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["/usr/local/bin/tillbell"]
