/* The size that a C compiler gives each of the header's types, and the offset of its last member. */
#include "term_cap.h"

const size_t c_layout[11][2] = {
    { sizeof(tc_bytes), offsetof(tc_bytes, len) },
    { sizeof(tc_environment), offsetof(tc_environment, vet_path) },
    { sizeof(tc_capability), offsetof(tc_capability, key) },
    { sizeof(tc_entry), offsetof(tc_entry, count) },
    { sizeof(tc_number), offsetof(tc_number, value) },
    { sizeof(tc_buffer), offsetof(tc_buffer, len) },
    { sizeof(tc_settings), offsetof(tc_settings, utf8) },
    { sizeof(tc_value), offsetof(tc_value, number) },
    { sizeof(tc_pause), offsetof(tc_pause, milliseconds) },
    { sizeof(tc_tparm_call), offsetof(tc_tparm_call, pause_count) },
    { sizeof(tc_status), TC_FAILED },
};
