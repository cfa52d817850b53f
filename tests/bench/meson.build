bench_dep = declare_dependency(
  link_with: static_library('bench', 'bench.c', 'layouts.c', dependencies: support_dep),
  dependencies: support_dep,
)

# One program each. The first kind get the path of taptrace-cli, and the second a display.
engine_benchmarks = files(
  'bench-folder.c',
  'bench-load.c',
  'bench-overrides.c',
  'bench-reach.c',
  'bench-scaling.c',
)
app_benchmarks = files(
  'bench-outline.c',
  'bench-frame.c',
  'bench-pick.c',
  'bench-stalls.c',
)

foreach source : engine_benchmarks
  name = import('fs').stem(source)
  program = executable(name, source, dependencies: bench_dep)
  benchmark(name.replace('bench-', ''), program, args: cli, timeout: 1800)
endforeach

foreach source : is_variable('driver_dep') ? app_benchmarks : []
  name = import('fs').stem(source)
  program = executable(name, source, dependencies: [bench_dep, driver_dep])
  benchmark(
    name.replace('bench-', ''),
    with_display,
    args: program,
    depends: app_compiled_schema,
    timeout: 1800,
  )
endforeach
