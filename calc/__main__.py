from calc._start import start

raise SystemExit(start())
