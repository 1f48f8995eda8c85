from calc._main import main

raise SystemExit(main())
