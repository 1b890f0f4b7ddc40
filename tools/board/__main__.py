"""`python -m tools.board`: the host program."""

from tools.board.host import main

raise SystemExit(main())
