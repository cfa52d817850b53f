# One program each; they drive the real window.
app_tests = files(
  'test-accessibility.c',
  'test-application.c',
  'test-build-bubble.c',
  'test-canvas-commands.c',
  'test-canvas-pointer.c',
  'test-file-chooser.c',
  'test-files.c',
  'test-import.c',
  'test-inspector-edits.c',
  'test-inspector-random.c',
  'test-inspector-rules.c',
  'test-inspector-steps.c',
  'test-inspector-table.c',
  'test-inspector.c',
  'test-journey.c',
  'test-layers.c',
  'test-lifetime.c',
  'test-long-lists.c',
  'test-look.c',
  'test-outline-rows.c',
  'test-outline.c',
  'test-paint.c',
  'test-preview-examples.c',
  'test-preview-gestures.c',
  'test-preview-recorder.c',
  'test-preview-verdict.c',
  'test-problems.c',
  'test-reach-overlay.c',
  'test-recovery.c',
  'test-scenarios.c',
  'test-window.c',
)

x11_deps = [
  dependency('gtk4-x11', required: false, include_type: 'system'),
  dependency('x11', required: false, include_type: 'system'),
]
if not x11_deps[0].found() or not x11_deps[1].found()
  message('The window\'s tests need GTK\'s X11 backend, and are left out.')
  subdir_done()
endif

driver_args = ['-DTT_APP_PROGRAM="@0@"'.format(app_program.full_path())]
driver_args += '-DTT_CLI_PROGRAM="@0@"'.format(cli.full_path())
driver = static_library(
  'driver',
  files(
    'driver-canvas.c',
    'driver-find.c',
    'driver-input.c',
    'driver-inspector.c',
    'driver-lists.c',
    'driver-preview.c',
    'driver.c',
    'scratch.c',
  ),
  c_args: driver_args,
  dependencies: [app_dep, x11_deps],
)
driver_dep = declare_dependency(
  link_with: driver,
  # No test calls what it stands in for, so from a library the linker would leave it out.
  sources: files('leaks.c'),
  compile_args: driver_args,
  include_directories: include_directories('.'),
  dependencies: [app_dep, support_dep, x11_deps],
)
with_display = find_program('with-display')

foreach source : app_tests
  name = import('fs').stem(source)
  test(
    name.replace('test-', ''),
    with_display,
    args: executable(name, source, dependencies: driver_dep),
    depends: [cli, app_program, app_compiled_schema],
    env: test_env,
    protocol: 'tap',
    suite: 'app',
    timeout: 900,
  )
endforeach
