package Compiler;

# Asks questions of Perl's C compiler and linker. In the arguments, @cc is the compiler's command
# with all the flags and libraries that the extension is built with.

use strict;
use warnings;

use Config;
use File::Temp qw(tempdir);
use System     qw(attempt run_or_die spew);

# Rust's names for processors, by the compiler's predefined macro and by Apple's -arch option.
my %PROCESSOR_BY_MACRO = ( __x86_64__ => 'x86_64',  __i386__ => 'i686', __aarch64__ => 'aarch64' );
my %PROCESSOR_BY_ARCH  = ( arm64      => 'aarch64', i386     => 'i686', ppc         => 'powerpc' );

# Returns Rust's names for what the compiler builds for, given the target that rustc runs on: several
# for a universal Perl, and none if the processor is not known here.
sub targets {
    my ( $host, @cc ) = @_;
    my %seen;
    my @slices = grep { !$seen{$_}++ } "@cc" =~ /\s-arch\s+(\S+)/g;
    return map { ( $PROCESSOR_BY_ARCH{$_} // $_ ) . '-apple-darwin' } @slices if @slices;

    my ( undef, $system ) = split /-/, $host, 2;
    my $defined = macros(@cc);
    $system =~ s/linux-\K(?:gnu|musl)/$defined->{__GLIBC__} ? 'gnu' : 'musl'/e;
    return map { "$PROCESSOR_BY_MACRO{$_}-$system" } grep { $defined->{$_} } keys %PROCESSOR_BY_MACRO;
}

# Returns the set of macros that the compiler and its C library define.
sub macros {
    my @cc = @_;
    my ( undef, $definitions ) = attempt( @cc, qw(-E -dM inc/probe/main.c) );
    return { map { $_ => 1 } $definitions =~ /^#define (\w+)/mg };
}

# Dies unless the probe's archive links. It makes a program, because a shared object may have
# undefined symbols and Apple's linker only warns of an archive for another processor.
sub link_probe {
    my ( $archive, @cc ) = @_;
    my $library = qr/\A-l|[.]a\z/;
    my $program = tempdir( CLEANUP => 1 ) . '/probe';
    run_or_die( ( grep { !/$library/ } @cc ), '-o', $program, 'inc/probe/main.c', $archive, grep { /$library/ } @cc );
    return;
}

# Returns the first of @choices with which a small extension builds, or an empty string. Each is added
# to one of MakeMaker's variables, which are text for the shell.
sub first_accepted {
    my ( $make, $variable, @choices ) = @_;
    my $directory = tempdir( CLEANUP => 1 );
    spew( "$directory/boot.c", "void boot_Term__Cap(void);\nvoid boot_Term__Cap(void) {}\n" );

    for my $flag (@choices) {
        local $make->{$variable} = "$make->{$variable} $flag";
        my $compile     = qq{@{$make}{qw(CC CCFLAGS CCCDLFLAGS)} -c -o "\$1/boot.o" "\$1/boot.c"};
        my $link        = qq{@{$make}{qw(LD LDDLFLAGS)} -o "\$1/boot.so" "\$1/boot.o"};
        my ($succeeded) = attempt( $Config{sh}, '-c', "$compile && $link", 'sh', $directory );
        return $flag if $succeeded;
    }
    return q{};
}

1;
