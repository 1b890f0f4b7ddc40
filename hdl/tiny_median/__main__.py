import sys

from tiny_median.cli import main

sys.exit(main())
