// The file itself cannot be locked, since it may not exist and each save replaces it. So the lock is on its
// folder, at a byte that its name picks, which leaves the folder's other files free.
#include "write/files/file_claim.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <limits>

namespace horario::detail {

// NOLINTBEGIN(*-vararg): as the system declares them.
FileClaim::FileClaim(const std::filesystem::path& file)
    : folder_(open(file.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
  struct flock byte {};
  byte.l_whence = SEEK_SET;
  byte.l_start =
      static_cast<off_t>(std::hash<std::string>()(file.filename()) % std::numeric_limits<off_t>::max());
  byte.l_len = 1;
  // A folder takes only shared locks, so take one and then ask whether anybody else has one.
  byte.l_type = F_RDLCK;
  if (fcntl(folder_, F_OFD_SETLK, &byte) != 0) return;
  byte.l_type = F_WRLCK;
  contested_ = fcntl(folder_, F_OFD_GETLK, &byte) == 0 && byte.l_type != F_UNLCK;
}
// NOLINTEND(*-vararg)

FileClaim::~FileClaim() {
  if (folder_ >= 0) close(folder_);
}

}  // namespace horario::detail
