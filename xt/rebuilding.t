# make obeys the user's settings as they change, and installs only an extension that works.
use strict;
use warnings;
use lib 'xt/lib';

use Checkout qw(attempt make quietly);
use Config;
use Oracles qw(output_of scratch write_file);
use Test::More;

Checkout::enter();

# These tests build the engine several times, and do not need it to be fast.
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO)} = qw(0 off);

my ($host) = output_of(qw(rustc -vV)) =~ /^host: (\S+)/m;

# Without --as-needed, the extension lists every library that it was linked with.
sub libraries { return output_of( qw(readelf --dynamic), "blib/arch/auto/Term/Cap/Cap.$Config{dlext}" ) }
sub build     { return make('OTHERLDFLAGS=-Wl,--no-as-needed') }

quietly( $^X, qw(Makefile.PL INSTALL_BASE=/base LIBS=-ltinfo) );
build();
like libraries(),   qr/libtinfo/, 'LIBS= reaches the link';
unlike libraries(), qr/libpanel/, 'which has no libpanel yet';
{
    local $ENV{CARGO} = '/no/such/cargo';
    unlike build(), qr/Engine::build/, 'with nothing changed, make needs no cargo';
}
{
    local $ENV{RUSTFLAGS} = '-l panel';
    like build(),     qr/Compiling term-cap-engine/, 'a change of RUSTFLAGS rebuilds the engine';
    like libraries(), qr/libpanel/,                  'and its link libraries follow';

    local $ENV{CARGO_BUILD_TARGET} = $host;
    build();
    ok -s "target/$host/release/libterm_cap_ffi.a", 'a change of CARGO_BUILD_TARGET rebuilds it too';
}

SKIP: {
    skip 'only root can give a file away', 1 if $>;
    chown 1, 1, 'xs/engine.settings' or die "Cannot give the file away: $!\n";
    local $ENV{CARGO} = '/no/such/cargo';
    my $staging = scratch();
    make( 'install', "DESTDIR=$staging" );
    ok -d "$staging/base/lib", "root installs another user's build without their settings or their cargo";
}

# This is all that Apple's linker makes of an archive for another processor.
{
    local @ENV{qw(RUSTFLAGS CARGO_BUILD_TARGET)} = ( '-l panel', $host );
    write_file( 'xs/engine.a', "!<arch>\n" );
    my $staging = scratch();
    my ( $report, $status ) = attempt( $Config{make}, 'install', "DESTDIR=$staging" );
    ok $status, 'with an empty engine, make install fails';
    like $report, qr/must not be installed.*undefined symbol/s, 'and says why';
    ok !-e "$staging/base", 'and installs nothing';
}

done_testing;
