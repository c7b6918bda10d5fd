"""The programs that judge the suites of test cases, and what they share."""
