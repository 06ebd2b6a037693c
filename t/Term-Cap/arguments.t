# Arguments are read as core reads them: once, with no warning and no change.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use B ();
use File::Spec;
use Fixture qw(object);
use Test::More;

use warnings FATAL => 'all';

my $terminal = object( _cm => '%d,%d', _dl => '1*D', _12 => 'twelve', _ => 'nameless' );

subtest 'numbers' => sub {
    my @numbers = (
        [ undef,                       0 ],
        [ q{},                         0 ],
        [ 'abc',                       0 ],
        [ '3 rows',                    3 ],
        [ ' 3',                        3 ],
        [ '3.9',                       3 ],
        [ '-3',                        -3 ],
        [ '1e1',                       10 ],
        [ '010',                       10 ],
        [ !!1,                         1 ],
        [ !!0,                         0 ],
        [ *STDOUT,                     0 ],
        [ Actor->new( sub { '3x' } ),  3 ],
        [ Actor->new( sub { undef } ), 0 ],
    );
    is $terminal->Tgoto( 'cm', $_->[0], $_->[0] ), "$_->[1],$_->[1]", "a coordinate that reads as $_->[1]" for @numbers;
    is $terminal->Tpad( '1*x', '2 lines' ),        'x..',             'a count with text after it';
    my $reference = [];
    is $terminal->Tgoto( 'cm', 0, $reference ), ( 0 + $reference ) . ',0', 'a reference is its address';
    done_testing;
};

subtest 'names' => sub {
    is $terminal->Tputs(12),    'twelve',   'a number is a name';
    is $terminal->Tputs(undef), 'nameless', 'and so is undef';
    is $terminal->Tgoto,        'nameless', 'or nothing';
    done_testing;
};

subtest 'arguments with magic' => sub {
    'cm 4 5' =~ /(\w+) (\d) (\d)/ or die "No match\n";
    is $terminal->Tgoto( $1, $2, $3 ), '5,4', 'captures are read';

    my %calls = (
        Tgoto    => [ '2,1', 'cm',  1, 2 ],
        Tputs    => [ 'D..', 'dl',  2 ],
        Tpad     => [ 'x..', '1*x', 2 ],
        Trequire => [ 0,     'cm',  'dl' ]
    );
    for my $method ( sort keys %calls ) {
        my ( $expected, @values ) = @{ $calls{$method} };
        my @reads;
        my @readers = map {
            my $value = $_;
            sub { push @reads, $value; $value }
        } @values;

        my @tied;
        tie $tied[$_], 'Actor', $readers[$_] for 0 .. $#values;
        is $terminal->$method(@tied), $expected, "$method with tied arguments";
        is_deeply [ splice @reads ], \@values, 'fetches each once, in order';

        is $terminal->$method( map { Actor->new($_) } @readers ), $expected, "$method with overloaded arguments";
        is_deeply [ sort @reads ], [ sort @values ], 'converts each once';
    }

  SKIP: {
        skip "before 5.16, substr warns in the caller's own statement", 1 if $] < 5.016;
        my ( $short, $nothing ) = ('ab');
        is_deeply [ $terminal->Tpad( substr( $short, 5 ), 1 ), $terminal->Tpad( '1*x', vec( $nothing, 0, 8 ) ) ],
          [ undef, 'x' ],
          'substr and vec give no warning';
    }
    done_testing;
};

subtest "the caller's variables" => sub {
    my @mine   = ( 12, '3', '4.5' );
    my @before = map { B::svref_2object( \$_ )->FLAGS } @mine;
    $terminal->Tgoto(@mine);
    is_deeply [ map { B::svref_2object( \$_ )->FLAGS } @mine ], \@before, "the caller's variables keep their types";

    {
        my ( $fresh, $name ) = object( _aa => 'A', _bb => 'B' );
        my @pairs = map { ( $name = $_ ) => $fresh->Tputs($name) } qw(aa bb);
        is "@pairs", 'aa A bb B', 'map copies a variable that was an argument';
    }
    done_testing;
};

subtest 'a call from sort' => sub {
  SKIP: {
        skip "Perl 5.12's sort misreads an XSUB, such as List::Util's too", 4 if $] < 5.014;

        # In this form, sort's op looks as if it had a target for the result.
        no warnings qw(numeric uninitialized);    ## no critic (ProhibitNoWarnings)
        my %orders = ( Tpad => [ '-1', '+1' ], Tputs => [ 'less', 'more' ], Tgoto => [ 'less', 'more' ] );
        my $signs  = object( _less => '-1', _more => '+1', PADDING => 0 );
        for my $method ( sort keys %orders ) {
            my ( $compare, $less, $more ) = ( Term::Cap->can($method), @{ $orders{$method} } );
            my @sorted = map { [ reverse sort $compare $signs, $_ ] } $less, $more;
            is_deeply \@sorted, [ [ $less, $signs ], [ $signs, $more ] ],
              "sort can call $method, and goes by its result";
        }
        my $compare = Term::Cap->can('Trequire');
        is_deeply [ sort $compare $signs, 'less' ], [ $signs, 'less' ], "and Trequire, whose 0 keeps the order";
    }
    done_testing;
};

subtest 'handles that fail' => sub {
    open my $closed, '<', $0 or die "Cannot read $0: $!\n";
    is $terminal->Tpad( 'x', 1, $closed ), 'x', 'a handle open for input gives no warning';
    close $closed or die "Cannot close $0: $!\n";
    is $terminal->Tpad( 'x', 1, $closed ), 'x', 'nor does a closed one';

    open my $memory, '>', \my $buffer or die "Cannot open a string: $!\n";
    $buffer = "\x{100}";
    is $terminal->Tpad( 'x', 1, $memory ), 'x', 'nor does a layer that fails';
    close $memory;

    # What the layer cannot encode is the script's own, but it is our write that empties the buffer.
    open my $ascii, '>:encoding(ascii)', File::Spec->devnull or die "Cannot open the null device: $!\n";
    {
        my @warnings;
        local $SIG{__WARN__} = sub { push @warnings, @_ };
        print {$ascii} "\xe9";
        ok eval { $terminal->Tpad( 'x' x 100, 1, $ascii ) for 1 .. 1000; 1 },
          'nor is it fatal if :encoding meets a bad character';
    }
    close $ascii or die "Cannot close the null device: $!\n";
    done_testing;
};

done_testing;
