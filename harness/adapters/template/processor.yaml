# What the processor claims, and how to run it. `step-ats schema manifest` describes every key.
format: 1
name: "NAME"
kind: adapter                # or converter, or validator
command: [python3, adapter.py]   # runs in this folder, never through a shell
claims:
  parts: [512]               # any of 44, 501, 502, 503, 512, 513, 514 and 518
  checks_rules: false        # true if it rejects files that break the standard's rules
schema: AP242                # or AP214, or AP203
timeout: 10                  # seconds for each file
