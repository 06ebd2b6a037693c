package Crates;

# Vendors the crates, with their licences, into the distribution directory, so that the tarball builds offline.

use strict;
use warnings;

use ExtUtils::Manifest qw(maniadd manifind);
use File::Path         qw(make_path);
use Rust;
use System qw(run_or_die slurp spew);

sub vendor {
    my ($directory) = @_;
    return if -d "$directory/vendor";    # already copied, if `make dist` is running in an unpacked tarball

    Rust::locked( 'Cargo.lock',
        sub { run_or_die( Rust::cargo(), qw(vendor --respect-source-config), "$directory/vendor" ) } );
    chdir $directory or die "Cannot enter $directory: $!\n";
    make_path('.cargo');
    spew( '.cargo/config.toml', <<'END' );
[source.crates-io]
replace-with = "vendored"

[source.vendored]
directory = "vendor"
END

    # Packaging tools edit and delete files, such as *.orig, which would fail cargo's checksum test. Cargo verifies only
    # the files listed in .cargo-checksum.json, so empty each list.
    spew( $_, slurp($_) =~ /("package": *"\w+")/ ? qq({"files":{},$1}) : die "$_ has no checksum\n" )
      for glob 'vendor/*/.cargo-checksum.json';
    unlink glob 'vendor/*/*.orig';

    # Packaging tools would also install a crate's README and similar files as our documentation.
    unlink grep { !/LICEN[CS]E/ } glob 'vendor/*/*.md';

    maniadd( { map { $_ => undef } grep { m{\A(?:vendor|[.]cargo)/} } keys %{ manifind() } } );
    return;
}

1;
