# goreleaser release --snapshot --clean
version: 2
project_name: anchorcheck

builds:
  - main: ./cmd/check
    binary: check
    env: [CGO_ENABLED=0]
    flags: [-trimpath, -buildvcs=auto] # Go then records the tag, which `check --version` shows
    ldflags: [-s -w]
    mod_timestamp: "{{ .CommitTimestamp }}"
    targets: [windows_amd64, windows_arm64, darwin_amd64, darwin_arm64, linux_amd64, linux_arm64]

archives:
  - name_template: '{{ .ProjectName }}_{{ .Version }}_{{ if eq .Os "darwin" }}macos{{ else }}{{ .Os }}{{ end }}_{{ .Arch }}'
    wrap_in_directory: true
    formats: [tar.gz]
    format_overrides: [{goos: windows, formats: [zip]}]
    files: [README.md, RULES.md, docs/*, "fixtures/*.yaml", "fixtures/**/*.yaml"]

checksum:
  name_template: checksums.txt

changelog:
  disable: true
