# Each kind of scalar, in each argument and each key, is read as Perl reads it: in C, and by way of Perl.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(error_of object scratch terminfo);
use Math::BigInt;
use Scalar::Util qw(dualvar weaken);
use Scalars;
use Test::More;

no warnings qw(numeric uninitialized);    ## no critic (ProhibitNoWarnings)

{

    package HandedOver;                   # the XS leaves an overloaded object to Perl
    use parent -norequire, 'Term::Cap';
    use overload bool => sub { 1 }, fallback => 1;
}

for my $kind ( Scalars::kinds() ) {
    Scalars::make( $kind, my $sample );
    my %plain = ( text => "$sample", number => unpack 'F', pack 'F', $sample );
    my ( %expected, %in_c, %in_perl );
    for my $where ( Scalars::places() ) {
        my ( $reading, $method, $place ) = @{$where};
        $expected{"$method $place"} = Scalars::call( object(), $where, sub { $_[0] = $plain{$reading} } );
        $in_c{"$method $place"}     = Scalars::call( object(), $where, sub { Scalars::make( $kind, $_[0] ) } );
        $in_perl{"$method $place"} =
          Scalars::call( bless( {}, 'HandedOver' ), $where, sub { Scalars::make( $kind, $_[0] ) } );
    }
    is_deeply [ \%in_c, \%in_perl ], [ \%expected, \%expected ], $kind;
}

my $five = Math::BigInt->new(5);
weaken( my $weak = $five );
is object( _cm => 'M%d' )->Tgoto( 'cm', 0, $weak ), 'M5',      'a weak reference is no unsigned integer';
is ref \object( xx => v53.54 )->Tputs('xx'),        'VSTRING', 'a cached v-string stays one';

# tparm hands over a call that has any text, such as a second value here.
my $terminal = terminfo( cup => '%p1%d', tsl => '%p1%s' );
$terminal->{str}{$_} = "called $_" for 5, 7;

sub outcome {
    my ($code) = @_;
    return eval { $code->() // 'undef' } // error_of { $code->() }
}

for my $kind ( Scalars::kinds() ) {
    Scalars::make( $kind, my $value );
    my ( @in_c, @in_perl );
    for my $call ( sub { $terminal->tparm( 'cup', $value, @_ ) }, sub { $terminal->tparm( $value, 0, @_ ) } ) {
        push @in_c,    outcome($call);
        push @in_perl, outcome( sub { $call->('text') } );
    }
    is_deeply [ @in_c, $terminal->tparm( 'tsl', $value ) ], [ @in_perl, "$value" ], "tparm of $kind";
}

open my $memory, '>', \my $printed or die "Cannot open a string: $!\n";    ## no critic (RequireBriefOpen)
for my $dualvar ( dualvar( 5, 'five' ), dualvar( 5, '7' ), dualvar( 5.5, 'five' ) ) {
    $terminal->tputs( $memory, 'cup', $dualvar );
    is_deeply [
        $terminal->tparm( 'cup', $dualvar ),
        $terminal->tparm( 'cup', $dualvar, 'text' ),
        $terminal->tparm( 'tsl', $dualvar )
      ],
      [ 5, 5, "$dualvar" ], 'a dualvar is its number to %d, and its text to %s';
}
close $memory or die "Cannot close a string: $!\n";
is $printed, 555, 'for tputs too';

my $path = scratch();
open my $file, '>', $path or die "Cannot write $path: $!\n";
my @handles = ( $file, *{$file}{IO}, *{$file} );
weaken($_) for @handles[ 0, 1 ];
weaken( my $weak_terminal = my $strong_terminal = object() );
for my $handle (@handles) {
    $weak_terminal->Tpad( '1x', 1, $handle );
    $terminal->tputs( $handle, 'cup', 1 );
}
close $file or die "Cannot write $path: $!\n";
is -s $path, 9, 'the object and the handle may be weak references';

done_testing;
