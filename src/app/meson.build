gnome = import('gnome')

app_sources = files(
  'application.c',
  'blank-list.c',
  'dialog.c',
  'document.c',
  'file-chooser.c',
  'lazy-rows.c',
  'open-menu.c',
  'refresher.c',
  'session.c',
  'settings.c',
  'shortcuts.c',
  'widgets.c',
  'window-panels.c',
  'window.c',
)
# Each folder appends its files to app_sources.
subdir('files')
subdir('canvas')
subdir('layers')
subdir('preview')
subdir('outline')
subdir('problems')
subdir('reach')
subdir('import')
subdir('inspector')
subdir('scenarios')
subdir('welcome')

app_resources = gnome.compile_resources('resources', 'resources.gresource.xml', c_name: 'tt')
app_deps = [engine_dep, gtk_dep, adwaita_dep, cairo_dep]

# All but main(), so that tests link the real window.
app_library = static_library('taptrace-app', app_sources, app_resources, dependencies: app_deps)
app_dep = declare_dependency(
  # Whole, so that two functions of one name fail to link.
  link_whole: app_library,
  include_directories: include_directories('.'),
  dependencies: app_deps,
)

app_program = executable('taptrace', 'main.c', dependencies: app_dep, install: true)

# Compiled beside the program, where it looks first, so that it runs without being installed.
app_schema = files(app_id + '.gschema.xml')
app_compiled_schema = gnome.compile_schemas(build_by_default: true, depend_files: app_schema)
install_data(app_schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
gnome.post_install(glib_compile_schemas: true)
