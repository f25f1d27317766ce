"""Scripts that measure the ratios reported in docs/performance.md."""
