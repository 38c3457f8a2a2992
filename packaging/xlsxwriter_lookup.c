// The model loads libxlsxwriter on demand, which a static program cannot. The linker's --wrap sends those
// calls here, to the copy that is linked in.
#include <stddef.h>
#include <string.h>

#define FUNCTION(name) void name(void);
#include "functions.inc"
#undef FUNCTION

static char linked_in;

void* __wrap_dlopen(const char* file, int mode) {
  return file != NULL && strstr(file, "libxlsxwriter") != NULL ? &linked_in : NULL;
}

// Comparisons, and not a table of pointers, which would have to be relocated at every start.
void* __wrap_dlsym(void* library, const char* wanted) {
  if (library != &linked_in) return NULL;
#define FUNCTION(name) \
  if (strcmp(wanted, #name) == 0) return name;
#include "functions.inc"
  return NULL;
}
