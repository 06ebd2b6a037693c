package Engine;

# Builds the Rust half of the extension, for the platform of the Perl that will load it.

use strict;
use warnings;

use Compiler;
use Config;
use Rust;
use System qw(output_of read_file replace_file write_file);

# The variables by which a user chooses cargo's target and flags.
my $SETTING = qr/\A(?:CARGO_BUILD_TARGET|(?:CARGO_\w+_)?RUSTFLAGS)\z/;

# Returns a Rust::probe for each target that the engine must be built for, or dies with advice.
# Cargo's own choice comes first. @cc is as in Compiler.pm.
sub targets {
    my @cc = @_;
    my ( undef, $system ) = split /-/, Rust::host(), 2;
    my @needed = map { "$_-$system" } Compiler::processors(@cc);

    my $default;
    return $default if @needed < 2 && eval { _check_link( [ $default = Rust::probe() ], @cc ) };
    my $failure = $@;

    if ( @needed && !( $default && "@needed" eq $default->{target} ) ) {
        my @probes;
        return @probes if eval { @probes = map { Rust::probe($_) } @needed; _check_link( \@probes, @cc ) };
        $failure = $@;
    }
    die _advice( $failure, $default, @needed );    ## no critic (RequireCarping)
}

sub _check_link {
    my ( $probes, @cc ) = @_;
    my $archive = "$probes->[0]{folder}/joined.a";
    _join_archives( $archive, map { $_->{archive} } @{$probes} );
    Compiler::link_probe( $archive, @cc, @{ $probes->[0]{libraries} } );
    return 1;
}

sub _advice {
    my ( $failure, $default, @needed ) = @_;
    my $perls   = join ' and ', @needed;
    my $rusts   = $default ? $default->{target} : $ENV{CARGO_BUILD_TARGET} || Rust::host();
    my @lacking = grep { $_ ne $rusts && !eval { Rust::probe($_) } } @needed;
    return join q{},
      "Term::Cap 2 cannot link Rust code into this Perl.\n",
      "Perl is built for $Config{archname}", ( $perls && ", and needs Rust's target $perls" ), ".\n",
      "Rust builds for $rusts.\n\n$failure",
      @lacking ? <<"END" : <<'END';
Install Rust's standard library for it from your system's packages, or with

    rustup target add @lacking

and run Makefile.PL again.
END
If the two platforms differ, install Rust's target for Perl's and name it in
CARGO_BUILD_TARGET. If a library is missing, name it in LIBS=. Then run
Makefile.PL again.
END
}

sub _join_archives {
    my ( $destination, @archives ) = @_;
    return replace_file( $archives[0], $destination ) if @archives == 1;
    output_of( qw(lipo -create -output), $destination, @archives );
    return;
}

# Writes the engine's archive, and a file of the linker flags that it needs.
sub build {
    my ( $archive, $libraries_file, @cc ) = @_;
    my @probes   = targets(@cc);
    my @archives = map { Rust::build( 'term-cap-ffi', $_ ) } @probes;

    # Loading the shared unwinder is a large part of start-up, and no panic leaves the extension.
    my @libraries = map { $_ eq '-lgcc_s' ? ( Compiler::first_linker_flag('-lgcc_eh'), $_ ) : $_ } @{ $probes[0]{libraries} };
    write_file( $libraries_file, "@libraries\n" );
    return _join_archives( $archive, @archives );
}

# Keeps the user's settings in a file that changes only when they do, for make to depend on.
sub record_settings {
    my ($file) = @_;
    my $settings = join q{}, map { "$_=$ENV{$_}\n" } sort grep { /$SETTING/ } keys %ENV;

    # `sudo make install` has neither the builder's variables nor their Rust. It installs their build.
    return if -e $file && ( !-o _ || read_file($file) eq $settings );
    return write_file( $file, $settings );
}

1;
