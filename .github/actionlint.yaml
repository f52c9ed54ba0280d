# GitHub's own runners, which are newer than the pinned actionlint.
self-hosted-runner:
  labels: [macos-15-intel, windows-11-arm]
