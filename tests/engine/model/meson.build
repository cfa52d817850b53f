engine_tests += files(
  'test-compose.c',
  'test-edits.c',
  'test-progress.c',
  'test-random-edits.c',
)
