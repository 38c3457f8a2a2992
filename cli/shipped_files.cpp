#include "shipped_files.hpp"

#ifdef __linux__
#include <sys/auxv.h>
#endif

namespace horario::cli {
namespace {

namespace fs = std::filesystem;

std::optional<fs::path> real_path(const fs::path& path) {
  std::error_code error;
  fs::path real = fs::canonical(path, error);
  return error ? std::nullopt : std::optional(std::move(real));
}

std::optional<fs::path> own_folder() {
#ifdef __linux__
  // Unlike /proc/self/exe, this is there in a bare chroot.
  if (const auto* name = reinterpret_cast<const char*>(getauxval(AT_EXECFN)))
    if (const auto program = real_path(name)) return program->parent_path();
#endif
  return std::nullopt;
}

std::optional<fs::path> from_own_folder(const std::string& path) {
  const auto folder = own_folder();
  return folder ? real_path(*folder / path) : std::nullopt;
}

std::optional<fs::path> in_checkout(const std::string& path) {
  for (fs::path folder = own_folder().value_or(""); folder.has_relative_path(); folder = folder.parent_path())
    if (real_path(folder / "engine/include/horario")) return real_path(folder / path);
  return std::nullopt;
}

}  // namespace

std::optional<fs::path> find_datasets() {
  const auto installed = from_own_folder(HORARIO_DATA_FROM_BIN "/datasets");
  return installed ? installed : in_checkout("datasets");
}

std::optional<fs::path> find_guide(const std::string& name) {
  const auto installed = from_own_folder(HORARIO_DOC_FROM_BIN "/docs/" + name);
  return installed ? installed : in_checkout("docs/" + name);
}

std::optional<fs::path> find_time_zones() { return from_own_folder(HORARIO_DATA_FROM_BIN "/zoneinfo"); }

}  // namespace horario::cli
