# Makefile.PL either finds a Rust that suits this Perl, or says what is wrong and writes no Makefile.
use strict;
use warnings;
use lib 'xt/lib';

use Checkout qw(make quietly);
use Config;
use Cwd     qw(abs_path);
use Oracles qw(output_of read_file scratch write_file);
use Test::More;

my $mocks = abs_path('xt/mocks');
Checkout::enter();

my ($host) = output_of(qw(rustc -vV)) =~ /^host: (\S+)/m;
my $FOREIGN = 'powerpc-unknown-linux-gnu';

# quietly dies unless the exit status is 0.
sub is_refused {
    my ( $name, $advice, @arguments ) = @_;
    write_file( 'Makefile', "# from an earlier run\n" );
    like quietly( $^X, 'Makefile.PL', @arguments ), $advice, "$name: exit 0, and advice";
    ok !-e 'Makefile', "$name: no Makefile";
    return;
}

sub script {
    my ($commands) = @_;
    my $path = write_file( scratch() . '/script', "#!/bin/sh\n$commands\n" );
    chmod 0755, $path;
    return $path;
}

for (
    [ 'no cargo',      '/no/such/cargo',            qr{/no/such/cargo: not found} ],
    [ 'an old cargo',  script('echo cargo 1.48.0'), qr/is version 1[.]48/ ],
    [ 'a silent cargo', script('exit 0'),           qr/--version' says/ ],
  )
{
    my ( $name, $cargo, $words ) = @{$_};
    local $ENV{CARGO} = $cargo;
    is_refused( $name, qr/needs Rust 1[.]\d+ or later.*$words.*Install cargo/s );
}

{
    local $ENV{RUSTUP_HOME} = scratch();
    delete local @ENV{qw(CARGO RUSTUP_TOOLCHAIN)};
    is_refused( 'rustup with no default toolchain', qr/rustup default stable.*cpanm --sudo/s );
}

{
    local $ENV{RUSTFLAGS} = '-l no_such_library';
    is_refused( 'a library that is missing', qr/-lno_such_library.*name it in LIBS=/s );
}

{
    local $ENV{CARGO_BUILD_TARGET} = $FOREIGN;
    like quietly( $^X, 'Makefile.PL' ), qr/will be built for \Q$host\E$/m, "Perl's target wins over CARGO_BUILD_TARGET";
}

is_refused(
    'a 32-bit compiler and a 64-bit Rust',
    qr/Perl is built for \Q$Config{archname}\E.* i686-.*Rust builds for \Q$host\E.*rustup target add i686-/s,
    "CC=$Config{cc} -m32"
);

# From here on the tools are mocks of a Mac's, where Rust runs on arm64.
local $ENV{PATH} = "$mocks:$ENV{PATH}";
local @ENV{qw(CARGO RUSTC)} = qw(mac-cargo mac-rustc);
my ( $ARM, $INTEL ) = qw(aarch64-apple-darwin x86_64-apple-darwin);

for ( [ 'under Rosetta', ['x86_64'], $INTEL ], [ 'a universal Perl', [qw(x86_64 arm64)], $INTEL, $ARM ] ) {
    my ( $name, $slices, @targets ) = @{$_};
    my @arguments = ( 'CC=mac-cc', 'CCFLAGS=' . join q{ }, map { "-arch $_" } @{$slices} );

    local $ENV{MOCK_TARGETS} = $ARM;
    is_refused( "$name, with a target missing", qr/needs Rust's target $INTEL.*builds for $ARM.*target add $INTEL$/ms, @arguments );

    local $ENV{MOCK_TARGETS} = "$ARM $INTEL";
    quietly( $^X, 'Makefile.PL', @arguments );
    make('xs/engine.a');
    is read_file('xs/engine.a'), join( q{}, map { "term-cap-ffi for $_\n" } @targets ), "$name: the engine has each slice";
}

done_testing;
