format: 1
name: occt
kind: adapter
command: ["{python}", -E, -B, adapter.py]
claims: {parts: [44, 501, 502, 503, 512, 518], checks_rules: false}
timeout: 60
