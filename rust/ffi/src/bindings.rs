// Generated from xs/term_cap.h by `make bindings`. Do not edit.

#[repr(C)]
#[derive(Copy, Clone)]
pub struct tc_bytes {
    pub data: *const libc::c_char,
    pub len: usize,
}
#[repr(C)]
#[derive(Copy, Clone)]
pub struct tc_request {
    pub name: tc_bytes,
    pub termcap: tc_bytes,
    pub terminfo: tc_bytes,
    pub terminfo_dirs: tc_bytes,
    pub home: tc_bytes,
    pub path: tc_bytes,
    pub files: *const tc_bytes,
    pub file_count: usize,
    pub files_were_named: bool,
    pub vet_path: bool,
}
#[repr(C)]
#[derive(Copy, Clone)]
pub struct tc_capability {
    pub key: tc_bytes,
    pub value: tc_bytes,
}
#[repr(C)]
#[derive(Copy, Clone)]
pub struct tc_entry {
    pub found: bool,
    pub was_read: bool,
    pub text: tc_bytes,
    pub os_error: libc::c_int,
    pub capabilities: *const tc_capability,
    pub count: usize,
}
#[repr(C)]
#[derive(Copy, Clone)]
pub struct tc_loaded {
    _unused: [u8; 0],
}
extern "C" {
    pub fn tc_load(request: *const tc_request, size: *mut usize) -> *mut tc_loaded;
}
extern "C" {
    pub fn tc_unpack(
        loaded: *mut tc_loaded,
        storage: *mut libc::c_void,
        entry: *mut tc_entry,
    ) -> bool;
}
pub const TC_SIGNED: tc_number_kind = 0;
pub const TC_UNSIGNED: tc_number_kind = 1;
pub const TC_REAL: tc_number_kind = 2;
pub type tc_number_kind = libc::c_uint;
#[repr(C)]
#[derive(Copy, Clone)]
pub struct tc_number {
    pub kind: tc_number_kind,
    pub value: tc_number__bindgen_ty_1,
}
#[repr(C)]
#[derive(Copy, Clone)]
pub union tc_number__bindgen_ty_1 {
    pub as_signed: i64,
    pub as_unsigned: u64,
    pub as_real: f64,
}
#[repr(C)]
#[derive(Copy, Clone)]
pub struct tc_job {
    pub string: tc_bytes,
    pub column: tc_number,
    pub row: tc_number,
    pub filler: tc_bytes,
    pub up: tc_bytes,
    pub left: tc_bytes,
    pub milliseconds_each: f64,
    pub utf8: bool,
}
#[repr(C)]
#[derive(Copy, Clone)]
pub struct tc_buffer {
    pub data: *mut libc::c_char,
    pub capacity: usize,
    pub len: usize,
}
pub const TC_DONE: tc_status = 0;
pub const TC_UNCHANGED: tc_status = 1;
pub const TC_NEEDS_FILLER: tc_status = 2;
pub const TC_NEEDS_UP: tc_status = 3;
pub const TC_NEEDS_LEFT: tc_status = 4;
pub const TC_NEEDS_UTF8: tc_status = 5;
pub const TC_UNKNOWN_CODE: tc_status = 6;
pub const TC_FAILED: tc_status = 7;
pub const TC_PANICKED: tc_status = 8;
pub type tc_status = libc::c_uint;
extern "C" {
    pub fn tc_goto(job: *const tc_job, out: *mut tc_buffer) -> tc_status;
}
extern "C" {
    pub fn tc_pad(job: *const tc_job, out: *mut tc_buffer) -> tc_status;
}
