// Who may read and write a file: its owner, group, mode and access control list (ACL).
#pragma once

#include <filesystem>

namespace horario::detail {

/// Gives the open file the access that `model` has, and at no moment more. It must start with none for anyone
/// but its owner. An owner or a group that we may not give the file to is named in its ACL instead. Throws
/// std::system_error.
void copy_access(const std::filesystem::path& model, int descriptor);

[[nodiscard]] bool may_add_files_to(const std::filesystem::path& folder);
[[nodiscard]] bool may_write_to(const std::filesystem::path& file);

/// Whether it is another user's, in a folder such as /tmp where only its owner may replace it.
[[nodiscard]] bool is_kept_for_its_owner(const std::filesystem::path& file);
/// Whether nobody can replace it, since it is mounted on its own or may only be added to.
[[nodiscard]] bool is_fixed_in_place(const std::filesystem::path& file);

}  // namespace horario::detail
