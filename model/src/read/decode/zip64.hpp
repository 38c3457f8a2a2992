// A way round a fault of minizip 1.1, which overlooks the Zip64 field of an entry on 64-bit systems.
#pragma once

#include <cstdint>
#include <string>

namespace horario::detail {

/// Copies the sizes and the offset in the Zip64 field of the directory's entry at `start` to their plain
/// fields. Does nothing to an entry that has none, or that is damaged.
void narrow_zip64_entry(std::string& archive, std::uint64_t start);

}  // namespace horario::detail
