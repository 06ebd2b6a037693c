package Crates;

# Adds the crates, each with its licence, to a distribution's directory, so that it builds offline.

use strict;
use warnings;

use ExtUtils::Manifest qw(maniadd manifind);
use File::Path         qw(make_path);
use Rust;
use System qw(run_or_die slurp spew);

sub vendor {
    my ($directory) = @_;
    return if -d "$directory/vendor";    # it was made from an unpacked tarball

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

    # Packagers' tools delete and edit files, such as *.orig. Cargo checks only those that these list.
    spew( $_, slurp($_) =~ /("package": *"\w+")/ ? qq({"files":{},$1}) : die "$_ has no checksum\n" )
      for glob 'vendor/*/.cargo-checksum.json';
    unlink glob 'vendor/*/*.orig';

    # They would also take a crate's README and the like for our documentation.
    unlink grep { !/LICEN[CS]E/ } glob 'vendor/*/*.md';

    maniadd( { map { $_ => undef } grep { m{\A(?:vendor|[.]cargo)/} } keys %{ manifind() } } );
    return;
}

1;
