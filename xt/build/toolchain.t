# Makefile.PL either finds a Rust toolchain that can build for this Perl, or says what is wrong and writes no Makefile.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(quietly run_quietly script);
use Config;
use Files    qw(scratch_directory write_file);
use Programs qw(output_of);
use Test::More;

Checkout::enter();

my ($host) = output_of(qw(rustc -vV)) =~ /^host: (\S+)/m;
my $FOREIGN = 'powerpc-unknown-linux-gnu';

sub is_refused {
    my ( $name, $advice, @arguments ) = @_;
    write_file( 'Makefile', "# from an earlier run\n" );
    my ( $output, $status ) = run_quietly( $^X, 'Makefile.PL', @arguments );
    like $output, $advice, "Makefile.PL prints the expected advice for $name";
    ok $status && !-e 'Makefile', "Makefile.PL fails and leaves no Makefile for $name";
    return $output;
}

for my $variable (qw(PERL5_CPAN_IS_RUNNING AUTOMATED_TESTING)) {
    local @ENV{ 'CARGO', $variable } = ( '/no/such/cargo', 1 );
    my ( $output, $status ) = run_quietly( $^X, 'Makefile.PL' );
    ok $output =~ /Install cargo/ && !$status && !-e 'Makefile',
      "with $variable set and no cargo, Makefile.PL prints advice, writes no Makefile and exits with 0";
}
{
    local $ENV{CARGO} = '/no/such/cargo';
    my $advice = qr/no pure-Perl form.*the Term::Cap that comes with Perl/;
    is_refused( 'PUREPERL_ONLY=1 with no cargo', $advice,           'PUREPERL_ONLY=1' );
    is_refused( 'PUREPERL_ONLY=0 with no cargo', qr/Install cargo/, 'PUREPERL_ONLY=0' );
    local $ENV{PERL_MM_OPT} = 'PUREPERL_ONLY=1';
    is_refused( 'PUREPERL_ONLY in PERL_MM_OPT', $advice );
}
{
    local @ENV{qw(RUSTFLAGS CARGO_HOME CARGO_REGISTRY_TOKEN)} = ( '-C lto=fat', scratch_directory(), 'a-secret' );
    my $file   = write_file( "$ENV{CARGO_HOME}/config.toml", q{} );
    my $advice = is_refused( 'flags that cargo refuses', qr/in force.*\n +RUSTFLAGS=-C lto=fat\n.*\Q$file\E\n/s );
    unlike $advice, qr/LIBS=|CARGO_BUILD_TARGET|rustup target|a-secret/,
      'the advice for refused flags has no irrelevant hint and no secret';
}

for (
    [ 'a missing cargo',                '/no/such/cargo',            qr{/no/such/cargo: not found} ],
    [ 'an old cargo',                   script('echo cargo 1.48.0'), qr/is version 1[.]48/ ],
    [ 'a cargo that prints no version', script('exit 0'),            qr/--version' says/ ],
  )
{
    my ( $name, $cargo, $message ) = @{$_};
    local $ENV{CARGO} = $cargo;
    is_refused( $name, qr/needs Rust 1[.]\d+ or later.*$message.*Install cargo/s );
}

{
    local $ENV{RUSTUP_HOME} = scratch_directory();
    delete local @ENV{qw(CARGO RUSTUP_TOOLCHAIN)};
    is_refused( 'rustup with no default toolchain', qr/rustup default stable.*cpanm --sudo/s );
}

is_refused( 'a library that is missing', qr/-lno_such_library.*name it in LIBS=/s, 'LDFLAGS=-lno_such_library' );

{
    local $ENV{CARGO_BUILD_TARGET} = $FOREIGN;
    like quietly( $^X, 'Makefile.PL' ), qr/will be built for \Q$host\E$/m,
      "Perl's target overrides an unusable CARGO_BUILD_TARGET";

    local $ENV{RUSTFLAGS} = '-l no_such_library';
    my $chosen_target = qr/\A(?:(?!\Q$host\E).)*builds for $FOREIGN.*`$FOREIGN` target may not/s;
    is_refused(
        "a failure of both CARGO_BUILD_TARGET (reported first) and Perl's target",
        qr/$chosen_target.*\Q$host\E.*-lno_such_library.*target add $FOREIGN$/ms
    );
}

is_refused(
    'a 32-bit compiler and a 64-bit Rust',
    qr/Perl for \Q$Config{archname}\E.*Cargo builds for \Q$host\E.*compiler builds for i686-.*rustup target add i686-/s,
    "CC=$Config{cc} -m32"
);

is_refused(
    "a universal Perl without Rust's Apple targets",
    qr/rustup target add x86_64-apple-darwin aarch64-apple-darwin$/m,
    'CCFLAGS=-arch x86_64 -arch arm64'
);

is_refused( 'a musl Perl and a glibc Rust', qr/rustup target add \w+-unknown-linux-musl$/m, 'CC=musl-gcc' );

done_testing;
